const _: () = {
    use ::spaceship_core::__private::{
        self as __spaceship, Otherwise as _, Unprofiled as _,
    };
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Shaped for Token {
        type Shape<__Question: __spaceship::Question> = __spaceship::Derived<
            __Question,
            __spaceship::ShapeOf<__spaceship::facts::WeakFacts, __Question::ForFields>,
        >;
    }
    #[doc(hidden)]
    #[automatically_derived]
    impl __spaceship::Tagged for Token {
        type Tag = __spaceship::isize;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn tag(&self) -> __spaceship::isize {
            match *self {
                Token::End {} => 0,
                Token::Word { 0: _ } => 1,
            }
        }
    }
    #[automatically_derived]
    impl __spaceship::ThreeWay for Token {
        type Category = __spaceship::WeakOrdering;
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
            __spaceship::Walker::tagged(__walker, self, __other)
                && ({
                    let __tags = (
                        __spaceship::Tagged::tag(self),
                        __spaceship::Tagged::tag(__other),
                    );
                    match (self, __other) {
                        (
                            Token::Word { 0: __left0, .. },
                            Token::Word { 0: __right0, .. },
                        ) => {
                            __spaceship::Walker::before_call(__walker)
                                && match (__left0, __right0) {
                                    (__left, __right) => {
                                        let __key = __spaceship::key(
                                            __left,
                                            |__first| str::len(
                                                match () {
                                                    () => &*__first,
                                                },
                                            ),
                                        );
                                        let __left = &__key.reader.__read(&__key, __left);
                                        let __right = &__key.reader.__read(&__key, __right);
                                        <__spaceship::At<
                                            _,
                                        > as __spaceship::Compare<
                                            _,
                                        >>::compare(
                                            if false {
                                                __spaceship::rung::<
                                                    __spaceship::ChooseForField<
                                                        __spaceship::rule::TotalOrderRule<
                                                            __spaceship::facts::WeakFacts,
                                                        >,
                                                        __spaceship::Never,
                                                    >,
                                                    _,
                                                >(__left)
                                                    .__pick()
                                                    .__pick()
                                                    .__way()
                                                    .__of_key()
                                            } else {
                                                __spaceship::Field::Picked
                                            },
                                            __left,
                                            __right,
                                            __walker,
                                        )
                                    }
                                }
                        }
                        _ => {
                            __spaceship::Walker::three_way(
                                __walker,
                                &__tags.0,
                                &__tags.1,
                            )
                        }
                    }
                })
        }
    }
    #[automatically_derived]
    impl __spaceship::PartialEq for Token {
        #[inline]
        fn eq(&self, __other: &Self) -> __spaceship::bool {
            __spaceship::eq(self, __other)
        }
    }
    #[automatically_derived]
    impl __spaceship::Eq for Token {}
    #[automatically_derived]
    impl __spaceship::PartialOrd for Token {
        #[inline]
        fn partial_cmp(
            &self,
            __other: &Self,
        ) -> __spaceship::Option<__spaceship::Ordering> {
            __spaceship::operators::partial_cmp::<Self, Self>(self, __other)
        }
    }
    #[automatically_derived]
    impl __spaceship::Ord for Token {
        #[inline]
        fn cmp(&self, __other: &Self) -> __spaceship::Ordering {
            __spaceship::operators::cmp::<Self, Self>(self, __other)
        }
    }
    #[automatically_derived]
    impl __spaceship::Hash for Token {
        #[inline]
        fn hash<__AnyHasher: __spaceship::Hasher>(&self, __state: &mut __AnyHasher) {
            __spaceship::Hash::hash(&__spaceship::discriminant(self), __state);
            match self {
                Token::Word { 0: __value0, .. } => {
                    match (__value0,) {
                        (__value,) => {
                            let __key = __spaceship::key(
                                __value,
                                |__first| str::len(
                                    match () {
                                        () => &*__first,
                                    },
                                ),
                            );
                            let __value = &__key.reader.__read(&__key, __value);
                            <__spaceship::At<
                                _,
                            > as __spaceship::Feed<
                                _,
                            >>::feed(
                                if false {
                                    __spaceship::rung::<
                                        __spaceship::ChooseForField<
                                            __spaceship::rule::TotalOrderRule<
                                                __spaceship::facts::WeakFacts,
                                            >,
                                            __spaceship::Never,
                                        >,
                                        _,
                                    >(__value)
                                        .__pick()
                                        .__pick()
                                        .__hashed::<__spaceship::ChooseHash>()
                                        .__way()
                                } else {
                                    __spaceship::Field::Picked
                                },
                                __value,
                                __state,
                            );
                        }
                    }
                }
                _ => {}
            }
        }
    }
};
