# The ranges of Wedderburn maps: algebras of matrices over a skew field, and direct sums of matrix
# algebras. GAP's library finds no basis for these, so their elements are written as row vectors
# over the centres here, which serves their subspaces and subalgebras too.

# A matrix over a field or a symbol algebra, or a tuple of such, as one list of numbers.
QGUnits.Flattened := function(x)
  if IsDirectProductElement(x) then
    return Concatenation(List(x, QGUnits.Flattened));
  fi;
  return Concatenation(Concatenation(QGUnits.PartsOfEntries(x)));
end;

# The object with the shape of `zero` whose numbers come from the iterator.
QGUnits.Unflattened := function(zero, numbers)
  local parts;
  if IsDirectProductElement(zero) then
    return QGUnits.Tuple(List(zero, M -> QGUnits.Unflattened(M, numbers)));
  fi;
  parts := List(QGUnits.PartsOfEntries(zero),
                part -> List(part, row -> List(row, x -> NextIterator(numbers))));
  if Length(parts) = 1 then
    return parts[1];
  fi;
  return List(QGUnits.CoordinatesOfParts(parts),
              row -> List(row, x -> ObjByExtRep(FamilyObj(zero[1][1]), x)));
end;

# Whether it is a tuple of ours, or a matrix over a division algebra that is the range of a map.
QGUnits.IsElementOfRange := x -> QGUnits.IsTuple(x) or IsBound(FamilyObj(x)!.qgunitsRange);

QGUnits.IsSpaceOfMatrices := NewFilter("QGUnits.IsSpaceOfMatrices");
InstallTrueMethod(IsFreeLeftModule and IsFiniteDimensional, QGUnits.IsSpaceOfMatrices);
InstallTrueMethod(IsHandledByNiceBasis, QGUnits.IsSpaceOfMatrices and IsAttributeStoringRep);

Add(NiceBasisFiltersInfo, [QGUnits.IsSpaceOfMatrices,
    "for spaces in the range of a Wedderburn map of qgunits",
    {field, generators, V, zero} -> QGUnits.IsElementOfRange(zero)
        or IsList(generators) and not IsEmpty(generators)
           and QGUnits.IsElementOfRange(generators[1])], 1);

# The generators of a subspace may be tuples of the user's own making.
InstallMethod(SetParent, "for a subspace of the range of a Wedderburn map", IsIdenticalObj,
[IsFreeLeftModule and IsAttributeStoringRep, QGUnits.IsSpaceOfMatrices], SUM_FLAGS,
function(V, _)
  SetFilterObj(V, QGUnits.IsSpaceOfMatrices);
  TryNextMethod();
end);

# An algebraic extension of the coefficient field is written on its basis.
QGUnits.NumbersOver := function(V, numbers)
  local family;
  family := ElementsFamily(FamilyObj(LeftActingDomain(V)));
  if not IsAlgebraicElementFamily(family) and ForAny(numbers, IsAlgebraicElement) then
    return Concatenation(List(numbers, function(x)
      if IsAlgebraicElement(x) then
        return ExtRepOfObj(x);
      fi;
      return [x];
    end));
  fi;
  return numbers;
end;

InstallMethod(NiceFreeLeftModuleInfo, "for a space in the range of a Wedderburn map",
[QGUnits.IsSpaceOfMatrices and IsHandledByNiceBasis], V -> QGUnits.Flattened(Zero(V)));

InstallMethod(NiceVector, "for a space in the range of a Wedderburn map",
[QGUnits.IsSpaceOfMatrices and IsHandledByNiceBasis, IsObject],
function(V, x)
  if not IsIdenticalObj(FamilyObj(x), FamilyObj(Zero(V))) or Zero(x) <> Zero(V) then
    return fail;
  fi;
  return QGUnits.NumbersOver(V, QGUnits.Flattened(x));
end);

InstallMethod(UglyVector, "for a space in the range of a Wedderburn map",
[QGUnits.IsSpaceOfMatrices and IsHandledByNiceBasis, IsObject],
function(V, vector)
  local numbers;
  vector := Iterator(vector);
  numbers := List(NiceFreeLeftModuleInfo(V), function(zero)
    if IsIdenticalObj(FamilyObj(zero), ElementsFamily(FamilyObj(LeftActingDomain(V)))) then
      return NextIterator(vector);
    fi;
    return ObjByExtRep(FamilyObj(zero), List(ExtRepOfObj(zero), x -> NextIterator(vector)));
  end);
  return QGUnits.Unflattened(Zero(V), Iterator(numbers));
end);

QGUnits.IsMatrixAlgebra := NewFilter("QGUnits.IsMatrixAlgebra");

# The algebra that the record describes: its `field`, `one`, `dimension` and `name`, and the
# functions `contains`, of an object, and `basis`, of no argument.
QGUnits.MatrixAlgebra := function(description)
  local family;
  family := FamilyObj(description.one);
  if not IsDirectProductElement(description.one) then
    family!.qgunitsRange := true;
  fi;
  return ObjectifyWithAttributes(rec(contains := description.contains, basis := description.basis),
      NewType(CollectionsFamily(family), QGUnits.IsMatrixAlgebra and QGUnits.IsSpaceOfMatrices
              and IsAlgebraWithOne and IsAssociative and IsFiniteDimensional
              and IsAttributeStoringRep),
      LeftActingDomain, description.field, Dimension, description.dimension,
      OneImmutable, Immutable(description.one), Representative, Immutable(description.one),
      ZeroImmutable, Immutable(description.one - description.one), Name, description.name);
end;

InstallMethod(\in, "for the range of a Wedderburn map", [IsObject, QGUnits.IsMatrixAlgebra],
SUM_FLAGS, {x, algebra} -> algebra!.contains(x));

InstallMethod(IsSubset, "for the range of a Wedderburn map and a space", IsIdenticalObj,
[QGUnits.IsMatrixAlgebra and IsAlgebra, IsFreeLeftModule], SUM_FLAGS,
{algebra, V} -> IsIdenticalObj(algebra, V) or ForAll(GeneratorsOfLeftModule(V), algebra!.contains));

Perform([GeneratorsOfLeftModule, GeneratorsOfAlgebra, GeneratorsOfAlgebraWithOne],
function(attribute)
  InstallMethod(attribute, "for the range of a Wedderburn map",
  [QGUnits.IsMatrixAlgebra and IsAlgebraWithOne], SUM_FLAGS, algebra -> algebra!.basis());
end);

InstallMethod(String, "for the range of a Wedderburn map", [QGUnits.IsMatrixAlgebra], SUM_FLAGS,
Name);

InstallOtherMethod(IsUnit, "for the range of a Wedderburn map", IsCollsElms,
[QGUnits.IsMatrixAlgebra, IsObject], SUM_FLAGS,
{algebra, x} -> x in algebra and Inverse(QGUnits.AsTuple(x)) <> fail);
