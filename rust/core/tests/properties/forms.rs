//! The groups that algebra gives, against a list of their elements.

use crate::common::{alternating, field, invertible};
use groupfilters_core::forms::{self, Standard};
use groupfilters_core::hash::Random;
use groupfilters_core::linalg::{poly, Extension, Field, Matrix, Row};
use num_bigint::BigUint;
use std::collections::HashMap;

/// The order of the group that `generators` generate, by Schreier's lemma on the unit vectors.
/// Sims's filter keeps one generator for each first moved unit vector and its image.
fn generated_order(generators: &[Matrix], field: Field, dim: usize) -> BigUint {
    let (mut generators, mut order) = (generators.to_vec(), BigUint::from(1u8));
    for base in 0..dim {
        let mut transversal = vec![Matrix::identity(field, dim)];
        let mut known = HashMap::from([(field.unit(dim, base), Matrix::identity(field, dim))]);
        let (mut kept, mut next) = (HashMap::<(usize, Row), Matrix>::new(), 0);
        while next < transversal.len() {
            for generator in &generators {
                let image = transversal[next].mul(generator);
                let Some(inverse) = known.get(image.row(base)) else {
                    known.insert(image.row(base).to_vec(), image.inverse());
                    transversal.push(image);
                    continue;
                };
                let mut rest = image.mul(inverse);
                while let Some(i) = (0..dim).find(|&i| rest.row(i) != field.unit(dim, i)) {
                    rest = rest.mul(
                        kept.entry((i, rest.row(i).to_vec())).or_insert_with(|| rest.inverse()),
                    );
                }
            }
            next += 1;
        }
        order *= transversal.len();
        generators = kept.into_values().collect();
    }
    order
}

/// The number of isometries that extend the `known` rows, by trying all vectors.
fn count_isometries(forms: &[Matrix], known: &mut Matrix) -> usize {
    let (field, dim, next) = (known.field(), known.cols(), known.rows());
    if next == dim {
        return 1;
    }
    let mut count = 0;
    for number in 1..field.count(dim) {
        known.push(&field.vector(dim, number));
        let fits = |form: &Matrix| {
            (0..next)
                .all(|i| field.dot(&form.image(known.row(i)), known.row(next)) == form.get(i, next))
        };
        if forms.iter().all(fits) && known.rank() > next {
            count += count_isometries(forms, known);
        }
        known.truncate(next);
    }
    count
}

fn gram(forms: &[Matrix], standard: &Standard) -> Vec<Matrix> {
    forms.iter().map(|form| form.restricted(&standard.basis)).collect()
}

#[test]
fn pencils_have_one_standard_form_and_the_stated_group() {
    let mut random = Random::new(1);
    for round in 0..150 {
        let (p, dim) =
            [(2, 4), (2, 5), (2, 6), (2, 7), (2, 8), (3, 4), (3, 5), (3, 6), (5, 4), (101, 13)]
                [round % 10];
        let pencil =
            [0, 1].map(|_| alternating(field(p), dim, 15 + 10 * random.below(8), &mut random));
        if pencil.iter().all(Matrix::is_zero) {
            continue;
        }
        let basis = invertible(field(p), dim, &mut random);
        let copy = pencil.each_ref().map(|form| form.restricted(&basis));
        let [own, other] = [&pencil, &copy].map(|[a, b]| forms::of_pencil(a.clone(), b.clone()));
        let standard = gram(&pencil, &own);
        assert_eq!(standard, gram(&copy, &other));
        assert!(own
            .generators
            .iter()
            .all(|g| standard.iter().all(|form| form.restricted(g) == *form)));
        if p < 10 {
            assert_eq!(generated_order(&own.generators, field(p), dim), own.order, "round {round}");
        }
        if p < 10 && own.order < BigUint::from(3000u32) {
            assert_eq!(
                BigUint::from(count_isometries(&standard, &mut Matrix::zero(field(p), 0, dim))),
                own.order
            );
        }
    }
}

#[test]
fn special_linear_and_orthogonal_groups_have_their_orders() {
    for (p, dim) in [(2, 2), (2, 3), (2, 4), (3, 2), (3, 3), (3, 4), (5, 2), (7, 3)] {
        let Standard { generators, order, .. } = forms::special_linear(field(p), dim);
        assert_eq!(generated_order(&generators, field(p), dim), order);
    }
    let (two, mut random, mut orders) = (field(2), Random::new(2), Vec::new());
    for dim in [4, 6, 8].repeat(12) {
        let upper = Matrix::from_fn(two, dim, dim, |i, j| u32::from(i <= j) * random.below(2));
        let (value, mut polar) = (|v: &[u64]| two.dot(&upper.image(v), v), upper.transpose());
        polar.add_scaled(&upper, 1);
        let Some(Standard { basis, generators, order, .. }) =
            forms::of_quadratic_form(&polar, value)
        else {
            continue;
        };
        let keeps = |g: &Matrix| {
            two.points(dim).all(|v| value(&basis.image(&v)) == value(&basis.image(&g.image(&v))))
        };
        assert!(generators.iter().all(keeps));
        assert_eq!(generated_order(&generators, two, dim), order);
        orders.push(order);
    }
    assert!([72u32, 120, 40320, 51840].iter().all(|&order| orders.contains(&order.into())));
}

#[test]
fn forms_over_a_larger_field_are_recognised() {
    let mut random = Random::new(3);
    for (p, degree, expected) in [(2, 2, 360u32), (2, 3, 10584), (3, 2, 11520)] {
        let modulus = Extension::standard(field(p), degree).unwrap().modulus().to_vec();
        let basis = invertible(field(p), 2 * degree, &mut random);
        let form = |k: usize| {
            let product = |i: usize, j: usize| {
                poly::multiplication(field(p), &poly::pow(field(p), &[0, 1], i), &modulus).get(j, k)
            };
            let entry = |i: usize, j: usize| match (i / degree, j / degree) {
                (0, 1) => product(i, j - degree),
                (1, 0) => field(p).neg(product(j, i - degree)),
                _ => 0,
            };
            Matrix::from_fn(field(p), 2 * degree, 2 * degree, entry).restricted(&basis)
        };
        let Standard { generators, order, .. } =
            forms::over_centroid(&(0..degree).map(form).collect::<Vec<Matrix>>()).unwrap();
        assert_eq!(
            [generated_order(&generators, field(p), 2 * degree), order],
            [expected.into(), expected.into()]
        );
    }
}
