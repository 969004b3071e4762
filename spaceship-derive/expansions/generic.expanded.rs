const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    enum __Skeleton0 {}
    impl __spaceship::skeleton::Skeleton for __Skeleton0 {
        type Real = ();
        type Under<
            __Grades: __spaceship::skeleton::Grades,
            __Examiner: __spaceship::skeleton::Examiner,
        > = for<'__z> fn(
            __spaceship::PhantomData<
                __Examiner::Of<
                    Vec<
                        __spaceship::skeleton::Hole<
                            '__z,
                            __Grades,
                            (),
                            __spaceship::stand_in::Parameter,
                        >,
                    >,
                >,
            >,
        );
    }
    enum __Skeleton1 {}
    impl __spaceship::skeleton::Skeleton for __Skeleton1 {
        type Real = ();
        type Under<
            __Grades: __spaceship::skeleton::Grades,
            __Examiner: __spaceship::skeleton::Examiner,
        > = for<'__z> fn(
            __spaceship::PhantomData<
                __Examiner::Of<
                    Vec<
                        __spaceship::skeleton::Hole<
                            '__z,
                            __Grades,
                            (),
                            __spaceship::stand_in::Parameter,
                        >,
                    >,
                >,
            >,
        );
    }
    struct __Owner0<T: ?__spaceship::Sized>(*const T);
    #[automatically_derived]
    impl<T> __spaceship::subject::Spells for __Owner0<T>
    where
        T: 'static,
    {
        type Type = Vec<Tree<T>>;
    }
    const __ROUTES_0: __spaceship::route::RouteBatch = __spaceship::route::read(|| (
        __spaceship::decision::DecideContainer::<
            __Skeleton0,
            __spaceship::decision::Sole<__spaceship::stand_in::StandIn>,
            __spaceship::CeilingView<__spaceship::ForOrd>,
            __spaceship::skeleton::Filled<__Skeleton0>,
            __spaceship::skeleton::Filled<__Skeleton0>,
        >::Top
            .__pick()
            .__pick()
            .__pick()
            .__pick(),
    ));
    const __ROUTES_2: __spaceship::route::RouteBatch = __spaceship::route::read(|| (
        __spaceship::depth::DecideStdLikeDepth::<
            __spaceship::subject::AsWritten<__Owner0<__spaceship::stand_in::StandIn>>,
        >::Top
            .__pick(),
    ));
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0: __spaceship::u8 = __ROUTES_0.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1: __spaceship::u8 = __spaceship::facts::bits(
        __spaceship::Probe::<
            (
                __spaceship::Ask<
                    __spaceship::facts::StrongFacts,
                    __spaceship::IsOrdered,
                >,
                __Best<__spaceship::AtBest<__spaceship::IsOrdered>>,
            ),
        >::__YES,
        __spaceship::Probe::<
            (
                __spaceship::Ask<
                    __spaceship::facts::StrongFacts,
                    __spaceship::IsReflexive,
                >,
                __Best<__spaceship::AtBest<__spaceship::IsReflexive>>,
            ),
        >::__YES,
        false,
    );
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2: __spaceship::u8 = __ROUTES_2.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3: __spaceship::bool = __spaceship::Probe::<
        __Nesting<__spaceship::depth::IsShallow>,
    >::__YES;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4: __spaceship::bool = __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3
        && __spaceship::Probe::<(), __spaceship::AroundItself<__Skeleton1>>::__YES;
    pub struct __Best<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Best<__Question>
    where
        __spaceship::ShapeOf<
            __spaceship::Part<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0,
                __spaceship::skeleton::Filled<__Skeleton0>,
                __spaceship::ForOrd,
                __Skeleton0,
            >,
            __Question,
        >: __spaceship::Unpin,
    {}
    type __Ceiling = __spaceship::facts::Facts<
        __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1,
    >;
    pub struct __Nesting<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Nesting<__Question>
    where
        __spaceship::ShapeOf<
            __spaceship::depth::DepthPart<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2,
                __spaceship::subject::AsWritten<
                    __Owner0<__spaceship::stand_in::StandIn>,
                >,
                __spaceship::subject::AsWritten<__Owner0<__spaceship::stand_in::StandIn>>,
            >,
            __Question,
        >: __spaceship::Unpin,
    {}
    type __Acyclic = __spaceship::Acyclic<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3>;
    pub struct __Instance<T, __Question: __spaceship::Question>(
        __spaceship::Derived<
            __Question,
            __spaceship::ShapeOf<__spaceship::facts::StrongFacts, __Question::ForFields>,
        >,
        __spaceship::IfExact<__Question, __spaceship::Ask<T, __Question>>,
        __spaceship::IfExact<__Question, __spaceship::Ask<Vec<Tree<T>>, __Question>>,
        __spaceship::IfAtoms<__Question, __spaceship::Ask<T, __Question::Inner>>,
        __spaceship::IfBest<__Question, __Best<__Question::ForFields>>,
        __spaceship::IfNesting<__Question, __Nesting<__Question::Inner>>,
        *const Tree<T>,
    );
    #[doc(hidden)]
    #[automatically_derived]
    impl<T> __spaceship::Shaped for Tree<T> {
        type Shape<__Question: __spaceship::Question> = __Instance<T, __Question>;
    }
    ///Holds when each generic field has a three-way comparison.
    #[automatically_derived]
    impl<T, __Field0: ?__spaceship::Sized> __spaceship::ThreeWay for Tree<T>
    where
        T: __spaceship::ThreeWay,
        __spaceship::skeleton::Unchecked<
            fn(&()) -> __spaceship::PhantomData<Vec<__spaceship::stand_in::Marked<'_>>>,
        >: __spaceship::GenericField<
            1,
            __Acyclic,
            Self,
            Type<
                __spaceship::skeleton::Unchecked<
                    fn(
                        &(),
                    ) -> __spaceship::PhantomData<Vec<__spaceship::stand_in::Marked<'_>>>,
                >,
            > = __Field0,
        >,
        __Field0: __spaceship::ThreeWay,
        for<'__z> Vec<
            Tree<T>,
        >: __spaceship::RecursiveField<
            1,
            __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4,
            __spaceship::PartialOrdImpl,
        >,
    {
        ///The weakest category among the fields that are compared.
        type Category = __spaceship::Common<
            __spaceship::CategoryOfFields<Self>,
            __spaceship::Common<
                <T as __spaceship::ThreeWay>::Category,
                <__Field0 as __spaceship::ThreeWay>::Category,
            >,
        >;
        #[inline]
        fn three_way(
            &self,
            __other: &Self,
        ) -> <Self as __spaceship::ThreeWay>::Category {
            __spaceship::three_way_by_walk(self, __other)
        }
        const __SORT_INLINES_WALK: __spaceship::bool = true;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk(
            &self,
            __other: &Self,
            __walker: &mut impl __spaceship::Walker,
        ) -> __spaceship::bool {
            let Tree { 0: _, 1: _ } = *self;
            <__spaceship::At<
                _,
            > as __spaceship::Compare<
                _,
            >>::compare(
                __spaceship::Field::<_, __spaceship::ByThreeWay>::Picked,
                &self.0,
                &__other.0,
                __walker,
            )
                && <__spaceship::At<
                    _,
                > as __spaceship::Compare<
                    _,
                >>::compare(
                    __spaceship::Rung::<
                        Vec<Tree<T>>,
                        __spaceship::ChooseForRecursive<
                            1,
                            __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4,
                            __spaceship::PartialOrdImpl,
                        >,
                    >::Top
                        .__way(),
                    &self.1,
                    &__other.1,
                    __walker,
                )
        }
    }
    #[automatically_derived]
    impl<T> __spaceship::PartialEq for Tree<T>
    where
        T: __spaceship::PartialEq,
    {
        #[inline]
        fn eq(&self, __other: &Self) -> __spaceship::bool {
            let __walker = &mut __spaceship::EqualityWalker::start();
            <__spaceship::At<
                _,
            > as __spaceship::Compare<
                _,
            >>::compare(
                __spaceship::Rung::<
                    T,
                    __spaceship::ChooseForOperator<__spaceship::PartialEqImpl, __Ceiling>,
                >::Top
                    .__way(),
                &self.0,
                &__other.0,
                __walker,
            )
                && <__spaceship::At<
                    _,
                > as __spaceship::Compare<
                    _,
                >>::compare(
                    __spaceship::Rung::<
                        Vec<Tree<T>>,
                        __spaceship::ChooseForOperator<
                            __spaceship::PartialEqImpl,
                            __Ceiling,
                        >,
                    >::Top
                        .__way(),
                    &self.1,
                    &__other.1,
                    __walker,
                )
        }
    }
    ///Holds when every compared field is always equal to itself.
    #[automatically_derived]
    impl<T> __spaceship::Eq for Tree<T>
    where
        T: __spaceship::Eq,
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsEquivalence<Self>,
    {}
    ///Holds when every compared field has an order.
    #[automatically_derived]
    impl<T> __spaceship::PartialOrd for Tree<T>
    where
        T: __spaceship::PartialOrd,
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsOrder<Self>,
    {
        #[inline]
        fn partial_cmp(
            &self,
            __other: &Self,
        ) -> __spaceship::Option<__spaceship::Ordering> {
            let __walker = &mut __spaceship::OrderWalker::<
                __spaceship::PartialOrdering,
            >::start();
            let _ = <__spaceship::At<
                _,
            > as __spaceship::Compare<
                _,
            >>::compare(
                __spaceship::Rung::<
                    T,
                    __spaceship::ChooseForOperator<
                        __spaceship::PartialOrdImpl,
                        __Ceiling,
                    >,
                >::Top
                    .__way(),
                &self.0,
                &__other.0,
                __walker,
            )
                && <__spaceship::At<
                    _,
                > as __spaceship::Compare<
                    _,
                >>::compare(
                    __spaceship::Rung::<
                        Vec<Tree<T>>,
                        __spaceship::ChooseForOperator<
                            __spaceship::PartialOrdImpl,
                            __Ceiling,
                        >,
                    >::Top
                        .__way(),
                    &self.1,
                    &__other.1,
                    __walker,
                );
            __spaceship::partial_ordering(__spaceship::OrderWalker::finish(__walker))
        }
    }
    ///Holds when every compared field is totally ordered.
    #[automatically_derived]
    impl<T> __spaceship::Ord for Tree<T>
    where
        T: __spaceship::Ord,
        for<'__z> __spaceship::Comparison<Self>: __spaceship::IsTotalOrder<Self>,
    {
        #[inline]
        fn cmp(&self, __other: &Self) -> __spaceship::Ordering {
            let __walker = &mut __spaceship::OrderWalker::<
                __spaceship::WeakOrdering,
            >::start();
            let _ = <__spaceship::At<
                _,
            > as __spaceship::Compare<
                _,
            >>::compare(
                __spaceship::Rung::<
                    T,
                    __spaceship::ChooseForOperator<__spaceship::OrdImpl, __Ceiling>,
                >::Top
                    .__way(),
                &self.0,
                &__other.0,
                __walker,
            )
                && <__spaceship::At<
                    _,
                > as __spaceship::Compare<
                    _,
                >>::compare(
                    __spaceship::Rung::<
                        Vec<Tree<T>>,
                        __spaceship::ChooseForOperator<__spaceship::OrdImpl, __Ceiling>,
                    >::Top
                        .__way(),
                    &self.1,
                    &__other.1,
                    __walker,
                );
            __spaceship::ordering(__spaceship::OrderWalker::finish(__walker))
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl<T> __spaceship::Deduced for Tree<T> {
        type Fields = __spaceship::facts::StrongFacts;
        type Ceiling = __Ceiling;
    }
};
