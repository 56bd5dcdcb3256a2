# The tasks of etc/bench/coefficients.sh.

Perform([["GF101", GF(101)], ["CF12", CF(12)]], function(pair)
  Bench.cold.(Concatenation("components", pair[1])) := G -> List(
      Bench.Call("SimpleComponentsOfGroupAlgebra", GroupRing(pair[2], G)),
      A -> List(["MatrixSize", "Centre"],
                name -> Bench.Call(Concatenation(name, "OfSimpleComponent"), A)));
  Bench.cold.(Concatenation("wedderga", pair[1])) :=
      G -> Bench.Call("WedderburnDecompositionInfo", GroupRing(pair[2], G));
end);

# Groups to which Wedderga's two functions apply, in every component, over GF(101). That for a
# trivial twisting needs the roots of unity in a field of at most 65536 elements.
Bench.groups.nilpotent := {} -> List([[16, 9], [27, 3], [32, 49], [64, 138], [81, 7]], SmallGroup);
Bench.groups.untwisted := {} -> List([[12, 3], [20, 3], [24, 12], [34, 1], [68, 3]], SmallGroup);

Bench.cold.idempotentsGF101 :=
    G -> Bench.Call("PrimitiveIdempotentsOfGroupAlgebra", GroupRing(GF(101), G));

# The function of that name on each strong Shoda pair, with one cyclotomic class of generators
# of H / K for each component. Both functions refuse the trivial one.
Bench.WeddergaIdempotents := name -> function(G)
  local ring, pair, onto, generator, order, classes, known, class, e;
  ring := GroupRing(GF(101), G);
  for pair in Filtered(Bench.Call("StrongShodaPairs", G), pair -> pair[1] <> pair[2]) do
    onto := NaturalHomomorphismByNormalSubgroup(Normalizer(G, pair[2]), pair[2]);
    order := Index(pair[1], pair[2]);
    generator := First(Image(onto, pair[1]), x -> Order(x) = order);
    classes := Filtered(Bench.Call("CyclotomicClasses", 101, order), c -> Gcd(c[1], order) = 1);
    known := [];
    for class in classes do
      e := Set(Image(onto), x -> Set(class, k -> (generator ^ k) ^ x));
      if not e in known then
        Add(known, e);
        Bench.Call(name, ring, pair[1], pair[2], class, [onto, generator]);
      fi;
    od;
  od;
end;

Bench.cold.weddergaNilpotent := Bench.WeddergaIdempotents("PrimitiveIdempotentsNilpotent");
Bench.cold.weddergaUntwisted := Bench.WeddergaIdempotents("PrimitiveIdempotentsTrivialTwisting");

# A list may make its units on demand, so each is looked at.
Bench.AllUnitsOver := K -> G -> Sum(
    Bench.Call("SimpleComponentsOfGroupAlgebra", GroupRing(K, G)),
    A -> Sum(Bench.Call("MatrixUnitsOfSimpleComponent", A),
             row -> Sum(row, x -> Length(CoefficientsAndMagmaElements(x)))));

Bench.cold.allUnitsQ := Bench.AllUnitsOver(Rationals);
Bench.cold.allUnitsGF101 := Bench.AllUnitsOver(GF(101));
Bench.cold.allUnitsGF7 := Bench.AllUnitsOver(GF(7));

Bench.cold.idempotentsGF2 :=
    G -> Bench.Call("PrimitiveIdempotentsOfGroupAlgebra", GroupRing(GF(2), G));

# The sum of so many random elements of the group, with small coefficients.
Bench.SparseElement := {ring, terms, source} -> Sum([1 .. terms],
    k -> k * (One(ring) * Random(source, AsList(UnderlyingMagma(ring)))));

Bench.cold.twentyImages := function(G)
  local ring, map, source;
  ring := GroupRing(GF(2 ^ 31 - 1), G);
  map := Bench.Call("WedderburnIsomorphism", ring);
  source := RandomSource(IsMersenneTwister, 1);
  return List([1 .. 20], k -> Image(map, Bench.SparseElement(ring, 5, source)));
end;

Bench.cold.reducedNorm := function(G)
  local ring;
  ring := GroupRing(NF(13, [1, 3, 9]), G);
  return Bench.Call("ReducedNormInSimpleComponent", ring, Irr(G)[Bench.Largest(G)],
                    Bench.SparseElement(ring, 20, RandomSource(IsMersenneTwister, 1)));
end;
