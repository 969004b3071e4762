const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    const __ROUTES_0: __spaceship::route::Routes = __spaceship::route::read(|| (
        __spaceship::Rung::<
            (u8, f64),
            __spaceship::decision::BuiltIn<__spaceship::ForOrd>,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
        (),
        (),
        (),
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
            __Shape<__Question::Own>,
        >;
    }
    type __Plain<__Type> = __spaceship::Rung<
        __Type,
        __spaceship::AsIs<__spaceship::rule::Deduced<__Facts>>,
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
            __spaceship::three_way(self, __other)
        }
        const __PROFILE: __spaceship::Profile = __spaceship::Members::<
            __spaceship::Always,
            u8,
            f64,
        >::__READER
            .profile();
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk(
            &self,
            __other: &Self,
            __walk: &mut impl __spaceship::Walk,
        ) -> __spaceship::bool {
            let Reading { sensor: _, celsius: _ } = *self;
            <__Plain<u8>>::Top.__compare(&self.sensor, &__other.sensor, __walk)
                && <__Plain<f64>>::Top.__compare(&__other.celsius, &self.celsius, __walk)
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
        >: __Eq_needs_no_float_in_field_celsius<Self>,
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
            __spaceship::methods::partial_cmp::<Self, Self>(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Ord for Reading
    where
        for<'__z> __spaceship::Comparison<
            Self,
        >: __Ord_needs_no_float_in_field_celsius<Self>,
    {
        #[inline]
        fn cmp(&self, __other: &Self) -> __spaceship::Ordering {
            __spaceship::methods::cmp::<Self, Self>(self, __other)
        }
    }
    #[diagnostic::on_unimplemented(
        message = "`{T}` is not `Eq`, because its field `celsius` holds a float",
        label = "`Eq` is needed here",
        note = "order it with `#[three_way(total)]` on field `celsius`, or on the type to order every float"
    )]
    pub trait __Eq_needs_no_float_in_field_celsius<T: ?__spaceship::Sized> {}
    #[diagnostic::do_not_recommend]
    impl<
        __Gated: __spaceship::IsEquivalence<T>,
        T: ?__spaceship::Sized,
    > __Eq_needs_no_float_in_field_celsius<T> for __Gated {}
    #[diagnostic::on_unimplemented(
        message = "`{T}` is not `Ord`, because its field `celsius` holds a float",
        label = "`Ord` is needed here",
        note = "order it with `#[three_way(total)]` on field `celsius`, or on the type to order every float"
    )]
    pub trait __Ord_needs_no_float_in_field_celsius<
        T: ?__spaceship::Sized,
    >: __spaceship::IsOrder<T> + __Eq_needs_no_float_in_field_celsius<T> {}
    #[diagnostic::do_not_recommend]
    impl<
        __Gated: __spaceship::IsTotalOrder<T>,
        T: ?__spaceship::Sized,
    > __Ord_needs_no_float_in_field_celsius<T> for __Gated {}
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Deduced for Reading {
        type Fields = __Facts;
        type Ceiling = __Facts;
    }
};
