const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    struct __Skeleton0<__Trial: __spaceship::AsWritten>(
        __spaceship::Examined<__Trial, Bag<__spaceship::Hole<__Trial, (), Entry>>>,
    );
    struct __Node0;
    impl __spaceship::Skeleton for __Node0 {
        type Under<__Trial: __spaceship::Trial> = fn(
            __spaceship::PhantomData<__Skeleton0<__Trial::This<'_>>>,
        );
        type Inner = ();
    }
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0: __spaceship::u8 = __ROUTES_0.0;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1: __spaceship::u8 = __ROUTES_0.1;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2: __spaceship::u8 = __ROUTES_0.2;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3: __spaceship::u8 = __ROUTES_0.3;
    const __ROUTES_0: __spaceship::route::Routes = __spaceship::route::read(|| (
        __spaceship::Rung::<
            (String,),
            __spaceship::route::Together<__spaceship::route::ForOrd>,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
        __spaceship::Rung::<
            __Node0,
            __spaceship::route::Container<
                __spaceship::route::ForOrd,
                (),
                __spaceship::Always,
            >,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
        __spaceship::Rung::<
            Entry,
            __spaceship::route::Leaf<__spaceship::route::ForOrd>,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
        __spaceship::Rung::<
            Entry,
            __spaceship::route::EnclosedLeaf<
                __spaceship::route::ForOrd,
                __spaceship::Never,
            >,
        >::Top
            .__pick()
            .__pick()
            .__pick(),
    ));
    type __Part5 = __spaceship::Part<
        __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_1,
        Bag<Entry>,
        __Node0,
        (
            __spaceship::StandIn<
                __spaceship::Part<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_2, Entry>,
            >,
            __spaceship::StandIn,
        ),
        (
            __spaceship::StandIn<
                __spaceship::Enclosed<
                    __spaceship::Part<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_3, Entry>,
                >,
            >,
            __spaceship::StandIn,
        ),
    >;
    const __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_6: __spaceship::u8 = __spaceship::facts::bits(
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
        <__spaceship::Part<
            __DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_0,
            (String,),
        > as __spaceship::Shaped>::Shape<__Question>: __spaceship::Unpin,
        <__Part5 as __spaceship::Shaped>::Shape<__Question>: __spaceship::Unpin,
    {}
    type __Facts = __spaceship::facts::Facts<__DECLARE_A_CATEGORY_TO_BREAK_THIS_CYCLE_6>;
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Shaped for Dir {
        type Shape<__Question: __spaceship::Question> = __Question::Derived<
            __spaceship::Throughout<__Question, __Shape<__Question>>,
            __spaceship::Yes,
            __spaceship::Yes,
            __spaceship::Yes,
        >;
    }
    type __Plain<__Type> = __spaceship::Rung<
        __Type,
        __spaceship::AsIs<__spaceship::rule::Deduced<__Facts>>,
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
            __spaceship::three_way(self, __other)
        }
        const __PROFILE: __spaceship::Profile = __spaceship::Members::<
            __spaceship::IfShallow<Bag<Entry>, __spaceship::Always>,
            String,
            Bag<Entry>,
        >::__PROFILE;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn __walk(
            &self,
            __other: &Self,
            __walk: &mut impl __spaceship::Walk,
        ) -> __spaceship::bool {
            let Dir { 0: _, 1: _ } = *self;
            <__Plain<String>>::Top
                .__compare::<__spaceship::Field>(&self.0, &__other.0, __walk)
                && (if false {
                    __spaceship::Rung::<
                        Bag<Entry>,
                        __spaceship::Screened<
                            __spaceship::rule::Deduced<__Facts, __Part5>,
                            __spaceship::Flag<
                                {
                                    false
                                        || __spaceship::Proof::<Entry, __spaceship::HasShape>::__YES
                                            && !__spaceship::Proof::<
                                                Entry,
                                                __spaceship::ShallowHeads,
                                            >::__YES
                                },
                            >,
                        >,
                    >::Top
                        .__pick()
                        .__pick()
                } else {
                    __spaceship::Rung::Top
                })
                    .__compare::<__spaceship::Field>(&self.1, &__other.1, __walk)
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
            __spaceship::partial_cmp(self, __other)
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
            __spaceship::cmp(self, __other)
        }
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Deduced for Dir {
        type Fields = __Facts;
        type Ceiling = __Facts;
    }
};
