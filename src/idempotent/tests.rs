//! The steps of this layer, on metacyclic groups whose Schur indices are known.

use super::certificate;
use super::crossed_product::CrossedProduct;
use super::euclid::{self, Corner, Promised};
use super::hecke::{basis_element, Hecke};
use super::ideal::Ideal;
use super::listed::elementary::{self, climbed_seed};
use super::projection::Projection;
use super::splitting::Splitting;
use super::witt;
use crate::crossed::{invariants::Invariants, Effort};
use crate::error::Result;
use crate::field::{Cyc, Field};
use crate::group::induced::{LinearCharacter, Point};
use crate::group::{Group, ListedCharacter, ListedGroup};
use crate::ring::integers::pow_mod;
use num_integer::Integer;

/// `C_p : C_n`, where `y` acts as the power `r` of order `k`, and its faithful character of degree `k`.
pub fn metacyclic(p: usize, n: usize, r: usize, k: usize) -> (ListedCharacter, Field) {
    let automorphism = |j: usize| pow_mod(r as u64, j as u64, p as u64) as usize;
    let times_x = (0..p * n)
        .map(|g| (g / p * p + (g + automorphism(g / p)) % p) as u32)
        .collect();
    let times_y = (0..p * n).map(|g| ((g + p) % (p * n)) as u32).collect();
    let group = ListedGroup::new(p * n, 0, &[times_x, times_y]).unwrap();
    let mut representatives: Vec<usize> = Vec::new();
    for g in 0..p * n {
        if !group
            .conjugates(g)
            .iter()
            .any(|&h| representatives.contains(&(h as usize)))
        {
            representatives.push(g);
        }
    }
    let value = |&g: &usize| {
        let (j, i) = (group.places[g] as usize / p, group.places[g] as usize % p);
        let period = Cyc::sum_of_roots(
            p,
            (0..k).filter(|_| j % k == 0).map(|t| i * automorphism(t)),
        );
        (&period * &Cyc::root(n / k, j / k)).lowered()
    };
    let values: Vec<Cyc> = representatives.iter().map(value).collect();
    let centre = Field::generated_by(2, &values);
    (
        ListedCharacter::new(group, 2 * p * n, representatives, values).unwrap(),
        centre,
    )
}

pub fn invariants(chi: &ListedCharacter, centre: &Field) -> Invariants {
    (elementary::invariants(chi, centre, &[2, 3]).unwrap()).unwrap()
}

/// The corner of the strong Shoda pair on `<x, y^k>`.
pub fn shoda_corner(
    chi: &ListedCharacter,
    centre: &Field,
    (p, n, k): (usize, usize, usize),
) -> CrossedProduct {
    let (x, y) = (chi.group.generators[0], chi.group.generators[1]);
    let images = [(x, n / k), (chi.group.power(&y, k), p)];
    let cosets = chi
        .group
        .cosets(&LinearCharacter {
            order: p * n / k,
            images: images.to_vec(),
        })
        .unwrap();
    CrossedProduct::of_shoda_pair(Hecke::new(cosets.induced, centre, chi.degree)).unwrap()
}

/// `(p, n, r, k)` with the Schur index.
const KNOWN: [((usize, usize, usize, usize), usize); 6] = [
    ((5, 4, 2, 4), 1),
    ((3, 8, 2, 2), 1),
    ((3, 4, 2, 2), 2),
    ((5, 8, 2, 4), 2),
    ((7, 9, 2, 3), 3),
    ((7, 36, 3, 6), 6),
];

fn splitting((p, n, r, k): (usize, usize, usize, usize)) -> Splitting<ListedCharacter> {
    let (chi, centre) = metacyclic(p, n, r, k);
    let invariants = invariants(&chi, &centre);
    Splitting::of_listed(chi, centre, invariants)
}

/// The rank of the idempotent of the ideal, as its trace.
fn certified_rank(ideal: &Ideal) -> usize {
    let projection = Projection::first(ideal).unwrap();
    projection.trace(&projection.idempotent)[0] as usize
}

#[test]
fn the_climb_alone_gives_the_known_indices() {
    for ((p, n, r, k), index) in KNOWN {
        let (chi, centre) = metacyclic(p, n, r, k);
        let seeds = [2, 3].map(|l| climbed_seed(&chi, &centre, l).unwrap());
        assert!(seeds[0].defect(&centre) % 2 != 0 && seeds[1].defect(&centre) % 3 != 0);
        assert!(seeds
            .iter()
            .all(|x| x.algebra.tau.numbers().defect().is_none()));
        let found = witt::invariants(&centre, &[2, 3], &seeds).unwrap();
        let expected = invariants(&chi, &centre);
        assert_eq!((found.index(), found.real), (index, expected.real));
        assert_eq!(found.finite, expected.finite);
    }
}

#[test]
fn every_step_reaches_an_idempotent_whose_rank_is_the_schur_index() {
    for (group, index) in KNOWN {
        let mut splitting = splitting(group);
        assert_eq!(certified_rank(&splitting.simple_module().unwrap()), index);
        let by_coboundary = splitting.by_coboundary(Effort::Sieve).unwrap();
        // With no seed at hand, Euclid's algorithm has only those of Brauer and Witt.
        splitting.seeds.clear();
        for found in [by_coboundary, splitting.by_euclid_on_seeds().unwrap()] {
            assert_eq!(certified_rank(&found.ideal), 1);
            let module = found.ideal.descended(&splitting.base);
            assert_eq!(certified_rank(&module), index);
        }
    }
}

/// In the component `M_4(Q)` of `C_5 : C_4`, a character of `C_5` has rank 4, and one of `C_4` rank 1.
#[test]
fn a_subtraction_in_a_hecke_algebra_lowers_the_rank() {
    use super::listed::ideals::ListedIdeal;
    use super::seeds::walks::Walks;
    let (chi, centre) = metacyclic(5, 4, 2, 4);
    let corner = |rank: usize| {
        let seed = Walks::new(&chi, &centre)
            .take(50)
            .find(|x| x.rank(&centre) == rank);
        ListedIdeal::corner(&chi, &seed.unwrap(), &centre).unwrap()
    };
    let (mut large, small) = (corner(4), corner(1));
    for rank in [3, 2, 1] {
        euclid::with_shifts(&chi.group, |shifts| {
            chi.subtract(&mut large, &small, shifts)
        })
        .unwrap();
        assert_eq!(certified_rank(&large.ideal), rank);
    }
}

/// Idempotents that are nothing but their ranks.
struct Ranks(ListedGroup);

impl Corner for Ranks {
    type Element = usize;
    type Group = ListedGroup;
    type Idempotent = usize;

    fn group(&self) -> &ListedGroup {
        &self.0
    }

    fn rank(rank: &usize) -> usize {
        *rank
    }

    fn subtract(&self, large: &mut usize, small: &usize, shifts: &[usize]) -> Result<bool> {
        let is_generic = shifts.len() > 1;
        *large -= small * usize::from(is_generic);
        Ok(is_generic)
    }
}

#[test]
fn euclid_reaches_the_greatest_common_divisor_and_builds_only_what_it_uses() {
    let corner = Ranks(ListedGroup::new(2, 0, &[vec![1, 0]]).unwrap());
    for ranks in [&[6, 10, 15][..], &[4], &[12, 18, 8], &[9, 7, 8], &[5, 1, 5]] {
        let pool = ranks.iter().map(|&rank| Promised::ready(rank)).collect();
        let common = ranks.iter().fold(0, |n, rank| n.gcd(rank));
        assert_eq!(euclid::least(&corner, pool).unwrap(), common);
    }
    let unused = Promised {
        rank: 2,
        build: Box::new(|| panic!("8 - 7 takes fewer subtractions than 7 - 2 - 2 - 2")),
    };
    let pool = vec![Promised::ready(8), unused, Promised::ready(7)];
    assert_eq!(euclid::least(&corner, pool).unwrap(), 1);
}

#[test]
fn a_damaged_idempotent_fails_its_certificate() {
    let damages: [fn(&mut Ideal); 3] = [
        |ideal| _ = ideal.spherical.insert(0, Cyc::integer(2)),
        |ideal| ideal.replace(basis_element(0), ideal.rank),
        |ideal| ideal.replace(ideal.element.clone(), ideal.rank + 1),
    ];
    for damage in damages {
        let (chi, centre) = metacyclic(5, 4, 2, 4);
        let corner = shoda_corner(&chi, &centre, (5, 4, 4));
        let found = super::trivialisation::Trivialisation::new(corner.tau.clone(), Effort::Sieve);
        let mut ideal = corner.rank_one(&found.unwrap());
        assert_eq!(certified_rank(&ideal), 1);
        ideal.replace(ideal.element.clone(), 1);
        damage(&mut ideal);
        assert!(Projection::first(&ideal).is_err());
    }
}

#[test]
fn a_damaged_crossed_product_fails_its_certificate() {
    let damages: [fn(&mut CrossedProduct, &mut Vec<Point>); 5] = [
        |corner, _| corner.tau.values[5] = corner.tau.values[5].scaled(-1, 1),
        |corner, _| {
            corner.units[1]
                .values_mut()
                .for_each(|c| *c = Cyc::integer(2))
        },
        |corner, _| corner.units.swap(1, 2),
        |corner, _| _ = corner.spherical.insert(0, Cyc::integer(2)),
        |_, transversal| transversal.push(Point::new(1, 0)),
    ];
    let (chi, centre) = metacyclic(5, 8, 2, 4);
    for damage in damages {
        let mut corner = shoda_corner(&chi, &centre, (5, 8, 4));
        let mut transversal = vec![Point::default()];
        assert!(certificate::check(&corner, &transversal).is_ok());
        damage(&mut corner, &mut transversal);
        assert!(certificate::check(&corner, &transversal).is_err());
    }
    // Over `Q(sqrt 5)` the corner is half as large, and two of its conjugates are orthogonal.
    let corner = shoda_corner(&chi, &Field::new(10, [9]), (5, 8, 4));
    let outside = (0..4).map(|c| Point::new(c, 0));
    let fits =
        |corner: &CrossedProduct, t| certificate::check(corner, &[Point::default(), t]).is_ok();
    assert_eq!(outside.filter(|&t| fits(&corner, t)).count(), 2);
}
