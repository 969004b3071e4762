//! Random spellings of a field's type, each with what a plain model says of it.

use fastrand::Rng;

use self::Level::{Partial, Strong, Weak};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Strong,
    Weak,
    Partial,
}

/// A spelling, with `_` for its argument, its own level, and letters for what is special about it:
///
/// - `u`: it is unsized. `?`: its argument may be.
/// - `f`: it has no `ThreeWay`. `t`: `total` does not reach inside. `h`: it has no `Hash`.
/// - `i`: it ignores its argument. `m`: and that is plain to see.
/// - `p`: it compares the parameter. `b`: it needs the parameter's bound. `l`: it has a lifetime.
/// - `n`: it names the parameter, if only in a marker.
/// - `w`: it hides a projection, so std's operators bound the whole parameter.
/// - `r`: it names the holder or its partner. `a`: a cycle must not hide in it.
type Form = (&'static str, Level, &'static str);

#[rustfmt::skip]
const LEAVES: &[Form] = &[
    ("u8", Strong, ""), ("String", Strong, ""), ("()", Strong, ""), ("core::time::Duration", Strong, ""),
    ("f64", Partial, "h"), ("Floats", Partial, "h"), ("Word", Strong, ""), ("PathBuf", Weak, ""),
    ("str", Strong, "u"), ("CStr", Strong, "u"), ("OsStr", Strong, "u"), ("Path", Weak, "u"),
    ("Cow<'a, Path>", Weak, "l"), ("Cow<'a, [Name]>", Strong, "l"), ("Cow<'a, Tag>", Weak, "lf"),
    ("Tag", Weak, "f"), ("Slug", Weak, "uf"), ("Temperature", Partial, "fh"), ("Caseless", Weak, ""),
    ("Name", Strong, ""), ("Label", Strong, "u"), ("Cost", Partial, "th"),
    ("(dyn Job + Send + 'static)", Weak, "uf"), ("fn() -> !", Weak, "f"), ("for<'x> fn(&'x u8) -> &'x Tag", Weak, "f"),
    ("[Word; 16 / size_of::<Word>()]", Strong, ""), ("<Name as Shop>::Type", Weak, "f"),
    ("CategoryIn<Name>", Strong, ""), ("CategoryIn<Tag>", Strong, ""),
];

/// `P` is the parameter.
#[rustfmt::skip]
const PROJECTIONS: &[Form] = &[
    ("P::Category", Strong, "pb"), ("<P>::Category", Strong, "pb"), ("<P as Shop>::Category", Strong, "pb"),
    ("P::Type", Weak, "pbf"), ("<P as Shop>::Shape<'a>", Strong, "pbl"), ("<P as Shop>::Shape<'b>", Strong, "pbl"),
    ("CategoryIn<P>", Strong, "pbw"), ("Id<<P as Shop>::Row>", Weak, "pbf"),
];

#[rustfmt::skip]
const WRAPPERS: &[Form] = &[
    ("&'a _", Strong, "?l"), ("&'b mut _", Strong, "?l"), ("Box<_>", Strong, "?"), ("std::sync::Arc<_>", Strong, "?"),
    ("Pin<Box<_>>", Strong, "?t"), ("Vec<_>", Strong, ""), ("Option<_>", Strong, ""), ("(_)", Strong, ""),
    ("(_, u8)", Strong, ""), ("(_,)", Strong, ""), ("(Tag, _)", Weak, "f"), ("(_, Caseless)", Weak, ""),
    ("(_, f32)", Partial, "h"), ("[_]", Strong, "u"), ("[_; 2]", Strong, ""), ("[_; LEN as Word]", Strong, ""),
    ("[_; size_of::<Word>() / 4]", Strong, ""), ("BTreeMap<Name, _>", Strong, ""), ("Result<_, Tag>", Weak, "f"),
    ("Bag<_>", Weak, "f"), ("Shared<_>", Weak, "?f"), ("Either<Name, _>", Weak, "f"), ("Scored<_>", Partial, "fh"),
    ("Buffer<_, LEN>", Weak, "f"), ("Buffer<_, { 1 + size_of::<Tag>() }>", Weak, "f"),
    ("Spanned<_>", Strong, "t"), ("Owned<_>", Strong, "?t"), ("Grid<_>", Strong, "t"), ("Grid<_, 3>", Strong, "t"),
    ("Pair<_>", Strong, ""), ("Tagged<_>", Weak, "f"), ("list!(_)", Strong, "a"),
    ("PhantomData<_>", Strong, "?im"), ("*const _", Strong, "?im"), ("fn(&_) -> u8", Weak, "?imf"),
    ("Hook<fn(&_) -> bool>", Weak, "?imf"), ("Id<_>", Weak, "?if"), ("Mark<_>", Strong, "?i"),
    ("Box<dyn Source<_>>", Weak, "?ifa"),
];

#[derive(Clone)]
pub struct Field {
    pub text: String,
    pub level: Level,
    /// The level under `total`, if that reaches every float.
    pub totalled: Option<Level>,
    /// Whether it is partial whatever the parameter is.
    pub is_never_ord: bool,
    letters: String,
}

/// What a field may name.
#[derive(Clone, Copy, Default)]
pub struct Scope {
    /// The argument that the parameter will get.
    pub argument: Option<Form>,
    pub is_bounded: bool,
    pub has_lifetimes: bool,
    /// The spelling of a type that holds the field's holder.
    pub cycle: Option<&'static str>,
}

impl Scope {
    fn has_a_float(self) -> bool {
        self.argument.is_some_and(|it| it.1 == Partial)
    }
}

pub const ARGUMENTS: [Form; 3] = [("u8", Strong, "p"), ("Tag", Weak, "pf"), ("f64", Partial, "ph")];

impl Field {
    /// It names the cycle if there is one.
    pub fn new(rng: &mut Rng, scope: Scope) -> Self {
        let mut field = Self::leaf(match (scope.cycle, scope.argument) {
            // The partner holds the parameter too.
            (Some(name @ "Partner<@>"), Some((_, level, _))) => (name, level, "rpfh"),
            (Some(name), _) => (name, Strong, "r"),
            (_, Some(_)) if scope.is_bounded && rng.bool() => {
                pick(rng, PROJECTIONS, scope, |it| !(it.contains('w') && scope.has_a_float()))
            }
            (_, Some((_, level, letters))) if rng.u8(..3) > 0 => ("P", level, letters),
            _ => pick(rng, LEAVES, scope, |_| true),
        });
        for _ in 0..rng.u8(..4) {
            let wrapper = pick(rng, WRAPPERS, scope, |letters| field.fits(letters, scope));
            field = field.inside(wrapper);
        }
        if scope.cycle.is_some() { field.inside(("Box<_>", Strong, "")) } else { field }
    }

    pub fn is(&self, letter: char) -> bool {
        self.letters.contains(letter)
    }

    fn leaf((text, level, letters): Form) -> Self {
        let is_float = level == Partial && !letters.contains(['f', 't']);
        Self {
            text: text.to_owned(),
            level,
            totalled: if is_float { Some(Strong) } else { Some(level).filter(|it| *it != Partial) },
            is_never_ord: level == Partial && !letters.contains('p'),
            letters: letters.replace('p', "pn"),
        }
    }

    fn fits(&self, wrapper: &str, scope: Scope) -> bool {
        // Std's operators bound a parameter that is not plainly ignored.
        let hides_a_bound = wrapper.contains('i') && !wrapper.contains('m') && self.is('p')
            || wrapper.contains('a') && self.is('n');
        let is_refused = (self.is('u') && !wrapper.contains('?'))
            || (self.is('r') && wrapper.contains('a'))
            || (hides_a_bound && scope.has_a_float());
        !is_refused
    }

    fn inside(self, wrapper: Form) -> Self {
        let mut outer = Self::leaf(wrapper);
        outer.text = wrapper.0.replacen("size_of", "#", 1).replace('_', &self.text);
        outer.text = outer.text.replace('#', "size_of");
        if outer.is('i') {
            let kept = if outer.is('m') { "rn" } else { "rnp" };
            outer.letters.extend(self.letters.chars().filter(|it| kept.contains(*it)));
            return outer;
        }
        outer.letters += &self.letters.replace('u', "");
        outer.level = outer.level.max(self.level);
        outer.is_never_ord |= self.is_never_ord;
        outer.totalled = match outer.level {
            Partial if outer.is('f') || outer.is('t') => None,
            _ => outer.totalled.zip(self.totalled).map(|(a, b)| a.max(b)),
        };
        outer
    }
}

fn pick(rng: &mut Rng, forms: &[Form], scope: Scope, fits: impl Fn(&str) -> bool) -> Form {
    let allowed = |it: &&Form| fits(it.2) && (scope.has_lifetimes || !it.2.contains('l'));
    *rng.choice(forms.iter().filter(allowed).collect::<Vec<_>>()).unwrap()
}
