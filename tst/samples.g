# Valid arguments for the kernel's calls, recorded from public calls on small groups.
# The tests and the fuzzer damage them.

KernelSamples := rec();

KernelSamples.OnComponent := function(G, degree)
  local A, unit, map;
  A := RationalSimpleComponent(G, First(Reversed(Irr(G)), chi -> chi[1] = degree));
  unit := MatrixUnitOfSimpleComponent(A, 1, 1);
  IsCompleteSetOfMatrixUnits(A, MatrixUnitsOfSimpleComponent(A));
  map := WedderburnIsomorphism(A);
  CoefficientsAndMagmaElements(PreImagesRepresentative(map, Image(map, unit * unit + G.1)));
  Image(IntegralRepresentation(A), G.1 * G.2);
  Image(RepresentationOverMinimalField(A), G.1 * G.2);
  CrossedProductOfSimpleComponent(A);
end;

# The routes for groups that are too large to list, here on small ones.
KernelSamples.AsIfLarge := function()
  local G, component, limit;
  G := SymmetricGroup(4);
  component := QGUnits.Summand([G, First(Irr(G), chi -> chi[1] = 3)]).component;
  QGUnits.ModuleFromSubgroup(component);
  # A damaged character has no seed, and the search for one uses all its budget.
  QGUnits.ModuleByCondensation(component, rec(budget := 5 * 10 ^ 7));
  QGUnits.ModuleByBranching(component, rec(budget := 5 * 10 ^ 7));
  QGUnits.ExtendedModule(component, rec(subgroup := [[2, 3, 1, 4], [1, 3, 4, 2]],
                                        involutions := [[2, 1, 4, 3]]));
  QGUnits.Kernel("latticeOverField", rec(field := QGUnits.NumberFieldForKernel(CF(3)),
      lattice := QGUnits.LatticeOfModule(QGUnits.Splitting(component))));
  QGUnits.InertiaGroups(G, Group((1, 2)(3, 4), (1, 3)(2, 4)), TrivialSubgroup(G));
  QGUnits.ClassFromList(component.group);
  G := QGUnits.GroupRecord(PSL(2, 5));
  QGUnits.ClassesBySearch(G);
  limit := QGUnits.limits.kernelClasses;
  QGUnits.Classes(G);
  QGUnits.limits.kernelClasses := 0;
  QGUnits.Conjugator(G, Position(G.classes.orders, 5), First(G.given, g -> Order(g) = 5));
  QGUnits.limits.kernelClasses := limit;
  QGUnits.CharactersByInduction(component.group);
end;

# Over a finite field, and over a field that splits a division algebra in part.
KernelSamples.OverFields := function()
  local G;
  G := SymmetricGroup(3);
  MatrixUnitsOfSimpleComponent(GroupRing(GF(5), G), First(Irr(G), chi -> chi[1] = 2));
  G := QuaternionGroup(8);
  MatrixUnitsOfSimpleComponent(GroupRing(GF(9), G), First(Irr(G), chi -> chi[1] = 2));
  QGUnits.ContinuedPrime(GF(4), rec(order := 1, polynomial := [[1, 0], [1, 0]]), 15);
  QGUnits.Kernel("conwayRoot", rec(field := QGUnits.GaloisField(GF(4)).kernel, order := 5,
                                   conway := QGUnits.ConwayDigits(2, 4)));
  QGUnits.NewResidueField(GF(2), QGUnits.RootAbove(fail, GF(2), 17),
                          rec(conductor := 17, stabiliser := [16])).reduced([Sqrt(17)]);
  G := SmallGroup(80, 3);
  MatrixUnitsOfSimpleComponent(GroupRing(Field(Sqrt(5)), G),
      First(Irr(G), chi -> Length(ClassPositionsOfKernel(chi)) = 1));
end;

# The second search for constituents has subgroups of Brauer and Witt.
KernelSamples.OnRepresentations := function()
  local G, matrices, rho;
  DecompositionOfRepresentation(QuaternionGroup(IsPermGroup, 8), CF(5));
  G := SymmetricGroup(3);
  matrices := [[[-1, 0], [1, 1]], [[1, 1], [0, -1]]];
  rho := GroupHomomorphismByImagesNC(G, [(1, 2), (2, 3)], matrices);
  ValuesOfClassFunction(DecompositionOfRepresentation(G).components[2].character);
  IntertwinerOfRepresentations(rho, rho);
  Perform([G, rho], CommutantOfRepresentation);
  InvariantFormOfRepresentation(rho);
  HomomorphismsOfRepresentations(rho, G);
  OrthogonalDecompositionOfRepresentation(rho);
  CommutantBlocksOfRepresentation(G);
  QGUnits.ProveHomomorphism(QGUnits.GivenBareGroup(Group(matrices), "the group"));
  QGUnits.CopyByShortOrbits(Group(matrices), QGUnits.ModuleOfMatrices(matrices, 2));
end;

KernelSamples.Adapted := function()
  local G, chi, A;
  G := AlternatingGroup(4);
  chi := First(Irr(G), chi -> chi[1] = 3);
  UnitaryRepresentationOfSimpleComponent(AdaptedSimpleComponent(G, chi, [Group((1, 2, 3))]));
  QGUnits.RationalForm(QGUnits.FactorOf(QGUnits.Summand([G, chi])), Rationals);
  G := SymmetricGroup(3);
  A := RationalSimpleComponent(G, CharacterOfPartition(G, [2, 1]));
  QGUnits.NaturalMatrices(A!.summand.component, [(1, 2, 3)]);
end;

# Where the characteristic divides the order.
KernelSamples.Modular := function()
  local R;
  R := GroupRing(Integers mod 4, SymmetricGroup(3));
  CentralIdempotentsOfGroupAlgebra(R);
  MatrixUnitsOfGroupAlgebra(R);
  R := GroupRing(GF(3), SymmetricGroup(3));
  QGUnits.CallOnAlgebra(QGUnits.ModularAlgebra([R]), "simpleModules",
                        rec(withFrames := true, permutations := [[2, 3, 1], [2, 1, 3]]));
  ProjectiveModulesOfGroupAlgebra(R);
  SymmetryAdaptedBasis(Group((1, 2, 3)), GF(4));
end;

KernelSamples.OnFiles := function()
  local G, file;
  G := CyclicGroup(3);
  file := Filename(DirectoryTemporary(), "sample.json");
  WriteGroupAlgebraData(file, RationalSimpleComponent(G, 2), rec(floats := true));
  ReadGroupAlgebraData(file, G);
  QGUnits.IsInvertibleBasis([[1, E(3)], [0, 2]]);
  QGUnits.Kernel("arePositive", rec(numbers := [Sqrt(5) - 2]));
end;

KernelSamples.OnOrders := function()
  local G;
  G := QuaternionGroup(8);
  MaximalOrderOfGroupAlgebra(G);
  InvariantLatticesOfSimpleComponent(G, First(Irr(G), chi -> chi[1] = 2));
  UnitGroupOfIntegralGroupRing(SymmetricGroup(3));
  FiniteIndexUnitGenerators(SymmetricGroup(3));
  G := UnitGroupOfIntegralGroupRing(CyclicGroup(5));
  Factorization(G, One(G));
  QGUnits.Kernel("congruenceLifts", rec(size := 2, blocks := [[[1]]], scalarUnits := [[[-1]]],
      modulus := 5, ideal := [[0, 0, 0, 0]], units := [[2, 1, 0, 1]],
      limits := QGUnits.limits.smallFibreProduct));
end;

KernelSamples.Work := function()
  local G, x;
  KernelSamples.OnFiles();
  NormalElementOfExtension(CF(5), Rationals);
  CoboundaryOfFactorSet(CF(4), Rationals, {s, t} -> 2);
  KernelSamples.OnRepresentations();
  KernelSamples.OnComponent(SymmetricGroup(3), 2);
  KernelSamples.OnComponent(QuaternionGroup(8), 2);
  KernelSamples.OnComponent(AlternatingGroup(5), 3);
  KernelSamples.AsIfLarge();
  KernelSamples.OverFields();
  KernelSamples.Adapted();
  KernelSamples.Modular();
  FiniteIndexUnitGenerators(CyclicGroup(5));
  KernelSamples.OnOrders();
  G := AlternatingGroup(5);
  x := MatrixUnitOfSimpleComponent(G, First(Irr(G), chi -> chi[1] = 4), 1, 2);
  Inverse(One(x) + x);
  IntegralRepresentation(CyclicGroup(3), 2);
  G := QuaternionGroup(8);
  x := DivisionAlgebraOfSimpleComponent(G, First(Irr(G), chi -> chi[1] = 2)).2;
  RankMat([[x]]);
  Norm(x);
  G := SymmetricGroup(6);
  Image(IntegralRepresentation(G, First(Irr(G), chi -> chi[1] = 16)), (1, 3, 5));
end;

# Records rec(name, arguments), at most two for each call.
KernelSamples.All := function()
  local samples, call, outcome;
  samples := [];
  call := QGUnits.kernel.Call;
  QGUnits.kernel.Call := function(name, arguments, verbose)
    if Number(samples, sample -> sample.name = name) < 2 then
      Add(samples, rec(name := name, arguments := Immutable(arguments)));
    fi;
    return call(name, arguments, verbose);
  end;
  outcome := CALL_WITH_CATCH(KernelSamples.Work, []);
  QGUnits.kernel.Call := call;
  if not outcome[1] then
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return samples;
end;

# The copies of the value in which one part is replaced. Of a list, that is the last entry.
KernelSamples.Damaged := function(value, replacement)
  local copies, key, part, copy;
  copies := [replacement];
  if IsRecord(value) then
    for key in RecNames(value) do
      for part in KernelSamples.Damaged(value.(key), replacement) do
        copy := ShallowCopy(value);
        copy.(key) := part;
        Add(copies, copy);
      od;
    od;
  elif IsList(value) and not IsString(value) then
    for part in KernelSamples.Damaged(Last(value), replacement) do
      Add(copies, Concatenation(value{[1 .. Length(value) - 1]}, [part]));
    od;
  fi;
  return copies;
end;

# The value in the words that fuzz/fuzz_targets/calls.rs reads.
KernelSamples.Words := function(value)
  local Bracketed;
  Bracketed := {open, parts, close} -> JoinStringsWithSeparator(
      Concatenation([open], List(parts, KernelSamples.Words), [close]), " ");
  if IsRecord(value) then
    return Bracketed("{", Concatenation(List(RecNames(value), key -> [key, value.(key)])), "}");
  elif IsList(value) and (IsEmpty(value) or not IsString(value)) then
    return Bracketed("[", value, "]");
  elif IsCyc(value) and not IsRat(value) then
    return Bracketed("(", ExtRepOfObj(value), ")");
  fi;
  return ReplacedString(String(value), " ", "_");
end;

# Writes one line for each sample.
KernelSamples.Write := function(file)
  FileString(file, JoinStringsWithSeparator(List(KernelSamples.All(), KernelSamples.Words), "\n"));
end;
