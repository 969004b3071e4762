const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    const __ROUTES_0: __spaceship::route::RouteBatch = __spaceship::route::read(|| (
        __spaceship::decision::DecideBundle::<(u8, f64), __spaceship::ForOrd>::Top
            .__pick()
            .__pick()
            .__pick(),
    ));
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0: __spaceship::u8 = __ROUTES_0.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1: __spaceship::u8 = __spaceship::facts::bits(
        __spaceship::Probe::<__Shape<__spaceship::IsOrdered>>::__YES,
        __spaceship::Probe::<__Shape<__spaceship::IsReflexive>>::__YES,
        __spaceship::Probe::<__Shape<__spaceship::IsStrong>>::__YES,
    );
    pub struct __Shape<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Shape<__Question>
    where
        __spaceship::ShapeOf<
            __spaceship::Part<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0,
                (u8, f64),
                __spaceship::ForOrd,
            >,
            __Question,
        >: __spaceship::Unpin,
    {}
    type __Facts = __spaceship::facts::Facts<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1>;
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Shaped for Reading {
        type Shape<__Question: __spaceship::Question> = __spaceship::Derived<
            __Question,
            __Shape<__Question::ForFields>,
        >;
    }
    type __BuiltIn<__Type> = __spaceship::Rung<
        __Type,
        __spaceship::AsIs<__spaceship::rule::DeducedRule<__Facts>>,
    >;
    #[automatically_derived]
    impl __spaceship::ThreeWay for Reading {
        ///The weakest category among the fields that are compared.
        type Category = __spaceship::CategoryOfFields<Self>;
        #[inline]
        fn three_way(
            &self,
            __other: &Self,
        ) -> <Self as __spaceship::ThreeWay>::Category {
            __spaceship::three_way_by_walk(self, __other)
        }
        const __PROFILE: __spaceship::Profile = __spaceship::Members::<
            __spaceship::Always,
            (u8, f64),
        >::__READER
            .__profile()
            .__times(2usize);
        const __SORT_INLINES_WALK: __spaceship::bool = true;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk(
            &self,
            __other: &Self,
            __walker: &mut impl __spaceship::Walker,
        ) -> __spaceship::bool {
            let Reading { sensor: _, celsius: _ } = *self;
            <__BuiltIn<u8>>::Top.__compare(&self.sensor, &__other.sensor, __walker)
                && __spaceship::Walker::flip(__walker)
                && <__BuiltIn<f64>>::Top
                    .__compare(&__other.celsius, &self.celsius, __walker)
                && __spaceship::Walker::flip(__walker)
        }
    }
    #[automatically_derived]
    impl __spaceship::PartialEq for Reading {
        #[inline]
        fn eq(&self, __other: &Self) -> __spaceship::bool {
            __spaceship::eq(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Eq for Reading
    where
        for<'__z> __spaceship::Comparison<
            Self,
        >: __spaceship::EqDespiteFloatIn<Self, __float::celsius>,
    {}
    ///Holds when every compared field has an order.
    #[automatically_derived]
    impl __spaceship::PartialOrd for Reading
    where
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsOrder<Self>,
    {
        #[inline]
        fn partial_cmp(
            &self,
            __other: &Self,
        ) -> __spaceship::Option<__spaceship::Ordering> {
            __spaceship::operators::partial_cmp::<Self, Self>(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Ord for Reading
    where
        for<'__z> __spaceship::Comparison<
            Self,
        >: __spaceship::OrdDespiteFloatIn<Self, __float::celsius>,
    {
        #[inline]
        fn cmp(&self, __other: &Self) -> __spaceship::Ordering {
            __spaceship::operators::cmp::<Self, Self>(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Deduced for Reading {
        type Fields = __Facts;
        type Ceiling = __Facts;
    }
    mod __float {
        pub enum celsius {}
    }
};
