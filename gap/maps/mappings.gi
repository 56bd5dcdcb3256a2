# Surjective homomorphisms of algebras that are given by functions, as mappings of GAP's.

QGUnits.IsAlgebraMap := NewCategory("QGUnits.IsAlgebraMap", IsSPGeneralMapping);

# The record has `there` and `back`, which check their argument, and the `field` over which the
# map is linear. Unless the map is injective, it has the `summand` whose complement is the kernel.
QGUnits.AlgebraMap := function(source, range, map)
  map := Objectify(TypeOfDefaultGeneralMapping(source, range, QGUnits.IsAlgebraMap
                       and IsAttributeStoringRep and IsMapping and IsSurjective
                       and IsRingWithOneHomomorphism and RespectsScalarMultiplication), map);
  SetIsInjective(map, not IsBound(map!.summand));
  return map;
end;

QGUnits.InstallForMaps := function(operation, filters, method)
  InstallOtherMethod(operation, "for an algebra map of qgunits",
                     Concatenation([QGUnits.IsAlgebraMap and IsMapping], filters), SUM_FLAGS,
                     {arguments...} -> QGUnits.KeepingRandomState(method, arguments));
end;

QGUnits.AlgebraName := function(algebra)
  if HasName(algebra) then
    return Name(algebra);
  elif IsFreeMagmaRing(algebra) then
    return Concatenation("the group ring over ", QGUnits.FieldName(LeftActingDomain(algebra)),
                         " of a group of order ", String(Size(UnderlyingMagma(algebra))));
  fi;
  return Concatenation("M_", String(Length(Zero(algebra))), "(",
                       QGUnits.FieldName(LeftActingDomain(algebra)), ")");
end;

QGUnits.MapName := function(map)
  if IsInjective(map) then
    return Concatenation("<algebra isomorphism onto ", QGUnits.AlgebraName(Range(map)), ">");
  fi;
  return Concatenation("<algebra epimorphism onto ", QGUnits.AlgebraName(Range(map)), ">");
end;

QGUnits.InstallText(QGUnits.IsAlgebraMap, QGUnits.MapName);
QGUnits.InstallForMaps(DisplayString, [], map -> Concatenation(QGUnits.MapName(map), "\n"));

QGUnits.InstallForMaps(ImagesRepresentative, [IsObject], {map, x} -> map!.there(x));
QGUnits.InstallForMaps(ImageElm, [IsObject], {map, x} -> map!.there(x));
QGUnits.InstallForMaps(ImagesElm, [IsObject], {map, x} -> [map!.there(x)]);
QGUnits.InstallForMaps(PreImagesRepresentative, [IsObject], {map, y} -> map!.back(y));

InstallOtherMethod(\^, "for a group element and an algebra map of qgunits",
[IsMultiplicativeElementWithInverse, QGUnits.IsAlgebraMap], SUM_FLAGS,
function(x, map)
  if IsGeneralMapping(x) then
    TryNextMethod();
  fi;
  return ImageElm(map, x);
end);

InstallMethod(PreImageElm, "for a bijective algebra map of qgunits",
[QGUnits.IsAlgebraMap and IsBijective, IsObject], SUM_FLAGS, PreImagesRepresentative);

QGUnits.InstallForMaps(PreImagesElm, [IsObject], function(map, y)
  if IsInjective(map) then
    return [map!.back(y)];
  fi;
  return AdditiveCoset(Kernel(map), map!.back(y));
end);

# An ideal of a group ring that is the preimage of zero under its `map`.
QGUnits.IsKernel := NewFilter("QGUnits.IsKernel");

QGUnits.InstallForMaps(KernelOfAdditiveGeneralMapping, [], function(map)
  local ring, factor, kernel;
  ring := Source(map);
  if IsInjective(map) then
    return TrivialSubalgebra(ring);
  fi;
  factor := QGUnits.FactorOf(map!.summand);
  kernel := TwoSidedIdealByGenerators(ring, [One(ring) - QGUnits.CentralElement(map!.summand)]);
  kernel!.map := map;
  SetFilterObj(kernel, QGUnits.IsKernel);
  SetIsFiniteDimensional(kernel, true);
  SetDimension(kernel, factor.group.size - factor.dimension);
  SetName(kernel, Concatenation("<two-sided ideal of dimension ", String(Dimension(kernel)), " in ",
                                QGUnits.AlgebraName(ring), ">"));
  SetString(kernel, Name(kernel));
  return kernel;
end);

QGUnits.InstallForMaps(Kernel, [], KernelOfAdditiveGeneralMapping);

InstallMethod(\in, "for the kernel of a Wedderburn map", IsElmsColls, [IsObject, QGUnits.IsKernel],
SUM_FLAGS, {x, kernel} -> QGUnits.IsInOwnRing(x) and IsZero(ImageElm(kernel!.map, x)));

InstallMethod(GeneratorsOfLeftModule, "for the kernel of a Wedderburn map",
[QGUnits.IsKernel and IsLeftModule], SUM_FLAGS,
kernel -> List(QGUnits.Listing(QGUnits.GroupOfRing(Source(kernel!.map))).elements,
               g -> GeneratorsOfTwoSidedIdeal(kernel)[1] * g));

# Elements that span a space over a subfield of its own field.
QGUnits.SpanningSet := function(V, field)
  local own, scalars;
  own := LeftActingDomain(V);
  scalars := [One(field)];
  if IsAlgebraicExtension(own) then
    scalars := BasisVectors(Basis(own));
  elif own <> field then
    scalars := BasisVectors(Basis(AsField(field, own)));
  fi;
  return ListX(GeneratorsOfLeftModule(V), scalars, {x, scalar} -> scalar * x);
end;

# The subspace of the algebra with that spanning set; it is an algebra if V is one.
QGUnits.SpaceLike := function(V, field, vectors, algebra)
  local space;
  if IsFLMLOR(V) then
    space := FLMLORByGenerators(field, vectors, Zero(algebra));
    SetGeneratorsOfLeftModule(space, vectors);
  else
    space := LeftModuleByGenerators(field, vectors, Zero(algebra));
  fi;
  return space;
end;

QGUnits.InstallForMaps(ImagesSet, [IsFreeLeftModule], function(map, V)
  if LeftActingDomain(V) = map!.field and HasGeneratorsOfAlgebraWithOne(V) then
    return FLMLORWithOneByGenerators(map!.field, Concatenation([One(Range(map))],
                                     List(GeneratorsOfAlgebraWithOne(V), map!.there)));
  elif LeftActingDomain(V) = map!.field and HasGeneratorsOfAlgebra(V) then
    return FLMLORByGenerators(map!.field, List(GeneratorsOfAlgebra(V), map!.there),
                              Zero(Range(map)));
  fi;
  return QGUnits.SpaceLike(V, map!.field, List(QGUnits.SpanningSet(V, map!.field), map!.there),
                           Range(map));
end);

QGUnits.InstallForMaps(PreImagesSet, [IsFreeLeftModule], function(map, V)
  if IsIdenticalObj(V, Range(map)) then
    return Source(map);
  fi;
  return QGUnits.SpaceLike(V, map!.field,
      Concatenation(List(QGUnits.SpanningSet(V, map!.field), map!.back),
                    GeneratorsOfLeftModule(Kernel(map))), Source(map));
end);

InstallMethod(InverseGeneralMapping, "for a bijective algebra map of qgunits",
[QGUnits.IsAlgebraMap and IsBijective], SUM_FLAGS,
map -> QGUnits.AlgebraMap(Range(map), Source(map),
                          rec(there := map!.back, back := map!.there, field := map!.field)));

InstallMethod(CompositionMapping2, "for bijective algebra maps of qgunits", FamSource1EqFamRange2,
[QGUnits.IsAlgebraMap and IsBijective, QGUnits.IsAlgebraMap and IsBijective], SUM_FLAGS,
{second, first} -> QGUnits.AlgebraMap(Source(first), Range(second), rec(field := first!.field,
    there := x -> second!.there(first!.there(x)), back := y -> first!.back(second!.back(y)))));
