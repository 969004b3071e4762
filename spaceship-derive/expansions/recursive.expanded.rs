const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    struct __Skeleton0Lazily<
        __Grades: __spaceship::skeleton::Grades,
        __Examiner: __spaceship::skeleton::Examiner,
        __Mark,
        __Hole0,
    >(
        __spaceship::skeleton::Unchecked<
            for<'__z> fn(
                __spaceship::PhantomData<
                    __Examiner::Of<
                        Bag<<__Hole0 as __spaceship::skeleton::HoleType>::Type<'__z>>,
                    >,
                >,
            ),
        >,
        *const (__Grades, __Mark, __Hole0, ()),
    )
    where
        for<'__z> __Hole0: __spaceship::skeleton::HoleType<
            Type<
                '__z,
            > = __spaceship::IfFlag<
                __Skeleton0Admits,
                __spaceship::skeleton::Hole<'__z, __Grades, (), Entry>,
                Entry,
            >,
        >;
    type __Skeleton0Admits = __spaceship::Flag<
        {
            __spaceship::Probe::<
                (),
                __spaceship::skeleton::Normalizes<__Skeleton0>,
            >::__YES
        },
    >;
    enum __Skeleton0 {}
    impl __spaceship::skeleton::Skeleton for __Skeleton0 {
        type Real = Bag<Entry>;
        type Under<
            __Grades: __spaceship::skeleton::Grades,
            __Examiner: __spaceship::skeleton::Examiner,
        > = for<'__z> fn(
            __spaceship::PhantomData<
                __Skeleton0Lazily<
                    __Grades,
                    __Examiner,
                    __spaceship::skeleton::Param<'__z, __Grades>,
                    __spaceship::skeleton::HoleArgument<
                        __Grades,
                        (),
                        Entry,
                        __spaceship::skeleton::Param<'__z, __Grades>,
                    >,
                >,
            >,
        );
    }
    const __ROUTES_0: __spaceship::route::RouteBatch = __spaceship::route::read(|| (
        __spaceship::decision::DecideBundle::<(String,), __spaceship::ForOrd>::Top
            .__pick()
            .__pick()
            .__pick(),
        __spaceship::decision::DecideContainer::<
            __Skeleton0,
            __spaceship::decision::LeafAnd<Entry, ()>,
            __spaceship::ExactView<__spaceship::ForOrd>,
            __spaceship::subject::AsWritten<__Skeleton0>,
        >::Top
            .__pick()
            .__pick()
            .__pick()
            .__pick(),
    ));
    const __ROUTES_2: __spaceship::route::RouteBatch = __spaceship::route::read(|| (
        __spaceship::decision::DecideLeaf::<
            Entry,
            __spaceship::Inside<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1,
                __Skeleton0,
                (),
                __spaceship::ForOrd,
            >,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
    ));
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0: __spaceship::u8 = __ROUTES_0.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1: __spaceship::u8 = __ROUTES_0.1;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2: __spaceship::u8 = __ROUTES_2.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3: __spaceship::u8 = __spaceship::facts::bits(
        __spaceship::Probe::<
            __Shape<__spaceship::AtBest<__spaceship::IsOrdered>>,
        >::__YES,
        __spaceship::Probe::<
            __Shape<__spaceship::AtBest<__spaceship::IsReflexive>>,
        >::__YES,
        __spaceship::Probe::<__Shape<__spaceship::AtBest<__spaceship::IsStrong>>>::__YES,
    );
    pub struct __Shape<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Shape<__Question>
    where
        __spaceship::ShapeOf<
            __spaceship::Part<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0,
                (String,),
                __spaceship::ForOrd,
            >,
            __Question,
        >: __spaceship::Unpin,
        __spaceship::ShapeOf<
            __spaceship::Part<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1,
                Bag<Entry>,
                __spaceship::ForOrd,
                __Skeleton0,
            >,
            __Question,
        >: __spaceship::Unpin,
        __spaceship::ShapeOf<
            __spaceship::Part<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2,
                Entry,
                __spaceship::ForOrd,
            >,
            __Question,
        >: __spaceship::Unpin,
    {}
    type __Facts = __spaceship::facts::Facts<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3>;
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Shaped for Dir {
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
    impl __spaceship::ThreeWay for Dir {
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
            __spaceship::IfShallow<Bag<Entry>, __spaceship::Always>,
            (String,),
            Bag<Entry>,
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
            let Dir { 0: _, 1: _ } = *self;
            <__BuiltIn<String>>::Top.__compare(&self.0, &__other.0, __walker)
                && <__spaceship::At<
                    _,
                > as __spaceship::Compare<
                    _,
                >>::compare(
                    if false {
                        __spaceship::Rung::<
                            Bag<Entry>,
                            __spaceship::ChooseForField<
                                __spaceship::rule::DeducedRule<
                                    __Facts,
                                    (__Shape<__spaceship::Tells<__spaceship::ForOrd>>,),
                                >,
                                __spaceship::Never,
                            >,
                        >::Top
                            .__pick()
                            .__pick()
                            .__way()
                    } else {
                        __spaceship::Field::Picked
                    },
                    &self.1,
                    &__other.1,
                    __walker,
                )
        }
    }
    #[automatically_derived]
    impl __spaceship::PartialEq for Dir {
        #[inline]
        fn eq(&self, __other: &Self) -> __spaceship::bool {
            __spaceship::eq(self, __other)
        }
    }
    ///Holds when every compared field is always equal to itself.
    #[automatically_derived]
    impl __spaceship::Eq for Dir
    where
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsEquivalence<Self>,
    {}
    ///Holds when every compared field has an order.
    #[automatically_derived]
    impl __spaceship::PartialOrd for Dir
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
    ///Holds when every compared field is totally ordered.
    #[automatically_derived]
    impl __spaceship::Ord for Dir
    where
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsTotalOrder<Self>,
    {
        #[inline]
        fn cmp(&self, __other: &Self) -> __spaceship::Ordering {
            __spaceship::operators::cmp::<Self, Self>(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Deduced for Dir {
        type Fields = __Facts;
        type Ceiling = __Facts;
    }
};
