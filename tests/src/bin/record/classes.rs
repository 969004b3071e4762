//! What a defaulted `operator<=>` does for random classes.

use std::io;
use std::rc::Rc;

use fastrand::Rng;

use crate::random::{Both, Class};
use crate::{ask, save, save_block};

const ROUNDS: usize = 4;
const CLASSES_PER_ROUND: usize = 80;
/// A class with more leaves than this is not put into others, which keeps the values short.
const SMALL: usize = 4;

/// Each round may use the classes that g++ accepted in earlier ones. A deleted class stays out,
/// because the derive reports it once, and not again in each type that holds it.
pub fn record() -> io::Result<()> {
    let mut rng = Rng::with_seed(2020);
    let mut reusable: Vec<Rc<Class>> = Vec::new();
    let mut cpp = String::new();
    let [mut accepted, mut deleted, mut answers]: [Vec<String>; 3] = Default::default();

    for round in 0..ROUNDS {
        let classes: Vec<(Class, Both)> = (0..CLASSES_PER_ROUND)
            .map(|index| {
                let name = format!("C{}", round * CLASSES_PER_ROUND + index);
                let class = Class::random(name, &mut rng, &reusable);
                let samples = class.samples(&mut rng);
                (class, samples)
            })
            .collect();
        cpp.extend(classes.iter().map(|(class, _)| class.definition().cpp + "\n"));
        let calls: String = classes
            .iter()
            .map(|(class, samples)| format!("all_seven<{}>({{{}}});\n", class.name, samples.cpp))
            .collect();

        for ((class, samples), line) in
            classes.into_iter().zip(ask(&format!("{cpp}int main() {{\n{calls}}}"))?)
        {
            let Some((category, results)) = line.split_once(' ') else {
                deleted.push(class.definition().rust);
                continue;
            };
            accepted.push(class.definition().rust);
            answers.push(format!("all_seven::<_, {category}>([{}], \"{results}\");", samples.rust));
            if class.leaves() <= SMALL {
                reusable.push(Rc::new(class));
            }
        }
    }
    save("classes.rs", &accepted)?;
    save("classes_deleted.rs", &deleted)?;
    save_block("classes_answers.rs", &answers)
}
