const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    struct __Skeleton0<T, __Trial: __spaceship::AsWritten>(
        __spaceship::Examined<
            __Trial,
            Vec<__spaceship::Hole<__Trial, (), __spaceship::Itself<__Trial, Tree<T>>>>,
        >,
        *const Tree<T>,
    );
    struct __Node0;
    impl __spaceship::Skeleton for __Node0 {
        type Under<__Trial: __spaceship::Trial> = fn(
            __spaceship::PhantomData<__Skeleton0<__Trial::Param<'_>, __Trial::This<'_>>>,
        );
        type Inner = ();
    }
    struct __Skeleton1<T, __Trial: __spaceship::AsWritten>(
        __spaceship::Examined<__Trial, Vec<__spaceship::Itself<__Trial, Tree<T>>>>,
        *const Tree<T>,
    );
    struct __Node1;
    impl __spaceship::Skeleton for __Node1 {
        type Under<__Trial: __spaceship::Trial> = fn(
            __spaceship::PhantomData<__Skeleton1<__Trial::Param<'_>, __Trial::This<'_>>>,
        );
        type Inner = ();
    }
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0: __spaceship::u8 = __ROUTES_0.0;
    type __Part1 = __spaceship::Part<
        __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0,
        (),
        __Node0,
        (__spaceship::StandIn<__spaceship::facts::Strong>, __spaceship::StandIn),
        (
            __spaceship::StandIn<__spaceship::Enclosed<__spaceship::facts::Strong>>,
            __spaceship::StandIn,
        ),
    >;
    const __ROUTES_0: __spaceship::route::Routes = __spaceship::route::read(|| (
        __spaceship::Rung::<
            __Node0,
            __spaceship::route::Generic<__spaceship::route::ForOrd>,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
        (),
        (),
        (),
    ));
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3: __spaceship::u8 = __spaceship::facts::bits(
        __spaceship::Probe::<
            (
                __spaceship::Ask<__spaceship::facts::Strong, __spaceship::IsOrdered>,
                __Best<__spaceship::IsOrdered>,
            ),
        >::__YES,
        __spaceship::Probe::<
            (
                __spaceship::Ask<__spaceship::facts::Strong, __spaceship::IsReflexive>,
                __Best<__spaceship::IsReflexive>,
            ),
        >::__YES,
        false,
    );
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4: __spaceship::u8 = __ROUTES_1.0;
    const __ROUTES_1: __spaceship::route::Routes = __spaceship::route::read(|| (
        __spaceship::Rung::<__Node0, __spaceship::route::Nested>::Top
            .__pick()
            .__pick()
            .__pick(),
        (),
        (),
        (),
    ));
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_6: __spaceship::bool = __spaceship::Probe::<
        __Nesting<__spaceship::IsShallow<__spaceship::ByDefinition>>,
    >::__YES;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_7: __spaceship::bool = __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_6
        && __spaceship::Proof::<__Node1, __spaceship::AroundItself>::__YES;
    pub struct __Best<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Best<__Question>
    where
        <__Part1 as __spaceship::Shaped>::Shape<__Question>: __spaceship::Unpin,
    {}
    type __Ceiling = __spaceship::facts::Facts<
        __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3,
    >;
    pub struct __Nesting<__Question>(__Question);
    impl<__Question: __spaceship::Question> __spaceship::Unpin for __Nesting<__Question>
    where
        <__spaceship::Part<
            __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4,
            (),
            __Node0,
            __spaceship::StandIn,
        > as __spaceship::Shaped>::Shape<__Question>: __spaceship::Unpin,
    {}
    pub struct __Deferred<T, __Question: __spaceship::Question>(
        __spaceship::Ask<
            __spaceship::Deferred<
                __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_4,
                Vec<Tree<T>>,
            >,
            __Question,
        >,
        *const Tree<T>,
    );
    pub struct __Instance<T, __Question: __spaceship::Question>(
        __Question::Derived<
            <__spaceship::facts::Strong as __spaceship::Shaped>::Shape<__Question>,
            __spaceship::Yes,
            __spaceship::Yes,
            __spaceship::Yes,
        >,
        __spaceship::IfExact<__Question, __spaceship::Ask<T, __Question>>,
        __spaceship::IfExact<__Question, __spaceship::Ask<Vec<Tree<T>>, __Question>>,
        __spaceship::UnlessExact<__Question, __spaceship::Ask<T, __Question::Inner>>,
        __spaceship::IfBest<__Question, __Best<__Question>>,
        __spaceship::IfNesting<__Question, __Nesting<__Question::Inner>>,
        __spaceship::IfInstanceNesting<__Question, __Deferred<T, __Question::Inner>>,
        *const Tree<T>,
    );
    #[doc(hidden)]
    #[automatically_derived]
    impl<T> __spaceship::Shaped for Tree<T> {
        type Shape<__Question: __spaceship::Question> = __Instance<T, __Question>;
    }
    type __Acyclic = __spaceship::Acyclic<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_6>;
    ///Holds when each generic field has a three-way comparison.
    #[automatically_derived]
    impl<T, __Field2: ?__spaceship::Sized> __spaceship::ThreeWay for Tree<T>
    where
        T: __spaceship::ThreeWay,
        __spaceship::Unchecked<
            fn(&()) -> __spaceship::PhantomData<Vec<__spaceship::Bound<'_>>>,
        >: __spaceship::GenericField<
            2,
            __Acyclic,
            Self,
            Type<
                __spaceship::Unchecked<
                    fn(&()) -> __spaceship::PhantomData<Vec<__spaceship::Bound<'_>>>,
                >,
            > = __Field2,
        >,
        __Field2: __spaceship::ThreeWay,
        for<'__z> Vec<
            Tree<T>,
        >: __spaceship::RecursiveField<
            1,
            __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_7,
            __spaceship::need::PartialOrd,
        >,
    {
        ///The weakest category among the fields that are compared.
        type Category = __spaceship::Common<
            __spaceship::CategoryOfFields<Self>,
            __spaceship::Common<
                <T as __spaceship::ThreeWay>::Category,
                <__Field2 as __spaceship::ThreeWay>::Category,
            >,
        >;
        #[inline]
        fn three_way(
            &self,
            __other: &Self,
        ) -> <Self as __spaceship::ThreeWay>::Category {
            __spaceship::three_way(self, __other)
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk(
            &self,
            __other: &Self,
            __walk: &mut impl __spaceship::Walk,
        ) -> __spaceship::bool {
            let Tree { 0: _, 1: _ } = *self;
            __spaceship::Rung::<_, __spaceship::Finally<__spaceship::ByThreeWay>>::Top
                .__compare::<__spaceship::Field>(&self.0, &__other.0, __walk)
                && __spaceship::Rung::<
                    Vec<Tree<T>>,
                    __spaceship::Recursive<
                        1,
                        __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_7,
                        __spaceship::need::PartialOrd,
                    >,
                >::Top
                    .__compare::<__spaceship::Field>(&self.1, &__other.1, __walk)
        }
    }
    #[automatically_derived]
    impl<T> __spaceship::PartialEq for Tree<T>
    where
        T: __spaceship::PartialEq,
    {
        #[inline]
        fn eq(&self, __other: &Self) -> __spaceship::bool {
            let __walk = &mut __spaceship::Equal::start();
            __spaceship::Rung::<
                T,
                __spaceship::Operator<__spaceship::need::PartialEq, __Ceiling>,
            >::Top
                .__compare::<__spaceship::Field>(&self.0, &__other.0, __walk)
                && __spaceship::Rung::<
                    Vec<Tree<T>>,
                    __spaceship::Operator<__spaceship::need::PartialEq, __Ceiling>,
                >::Top
                    .__compare::<__spaceship::Field>(&self.1, &__other.1, __walk)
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
            let __walk = &mut __spaceship::Order::<
                __spaceship::PartialOrdering,
            >::start();
            let _ = __spaceship::Rung::<
                T,
                __spaceship::Operator<__spaceship::need::PartialOrd, __Ceiling>,
            >::Top
                .__compare::<__spaceship::Field>(&self.0, &__other.0, __walk)
                && __spaceship::Rung::<
                    Vec<Tree<T>>,
                    __spaceship::Operator<__spaceship::need::PartialOrd, __Ceiling>,
                >::Top
                    .__compare::<__spaceship::Field>(&self.1, &__other.1, __walk);
            __spaceship::partial_ordering(__walk.finish())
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
            let __walk = &mut __spaceship::Order::<__spaceship::WeakOrdering>::start();
            let _ = __spaceship::Rung::<
                T,
                __spaceship::Operator<__spaceship::need::Ord, __Ceiling>,
            >::Top
                .__compare::<__spaceship::Field>(&self.0, &__other.0, __walk)
                && __spaceship::Rung::<
                    Vec<Tree<T>>,
                    __spaceship::Operator<__spaceship::need::Ord, __Ceiling>,
                >::Top
                    .__compare::<__spaceship::Field>(&self.1, &__other.1, __walk);
            __spaceship::ordering(__walk.finish())
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl<T> __spaceship::Deduced for Tree<T> {
        type Fields = __spaceship::facts::Strong;
        type Ceiling = __Ceiling;
    }
};
