# The components of KG, for an abelian number field or a finite field K, from those of QG.
#
# A component of QG with centre F falls into one component of KG for each class of its
# characters under conjugacy over K. That has the centre L = K(chi). Its record, called `over`,
# holds `rational` (the component of QG), `field` (K), and `exponents`: the automorphisms u of F
# for which GaloisCyc(Values(rational), u) belongs to it. No module is built here.

QGUnits.IsNumberField := K -> IsField(K) and IsCyclotomicCollection(K)
                              and IsAbelianNumberField(K);

QGUnits.IsGaloisField := K -> IsFFECollection(K) and IsField(K) and IsFinite(K);

# The ViewString of a ring with no name can be as vague as "<monoid>".
QGUnits.NameOfRing := function(K)
  if HasName(K) then
    return Name(K);
  elif IsField(K) then
    return "another kind of field";
  fi;
  return "a ring that is not known to be a field";
end;

# Refuses a ring of coefficients over which the group's algebra is not handled.
QGUnits.CheckCoefficients := function(K, group, name)
  if not (QGUnits.IsNumberField(K) or QGUnits.IsGaloisField(K)) then
    ErrorNoReturn(name, " must be a group ring over the Rationals, an abelian number field ",
                  "or a finite field GF(q), not over ", QGUnits.NameOfRing(K));
  elif QGUnits.IsGaloisField(K) and group.size mod Characteristic(K) = 0 then
    ErrorNoReturn(name, " must be a semisimple group ring, but the characteristic ",
                  Characteristic(K), " divides the order ", group.size, " of the group");
  fi;
end;

# One of GAP's abelian number fields, as the kernel takes it.
QGUnits.NumberFieldForKernel := K -> rec(conductor := Conductor(K),
                                         stabiliser := GaloisStabilizer(K));

# The field that an abelian field of the kernel's and some numbers generate.
QGUnits.Adjoined := {field, numbers} ->
    QGUnits.Kernel("adjoin", rec(field := field, numbers := numbers));

# An integer that acts as u on the roots of unity of order n, and is prime to the conductor too.
QGUnits.LiftedExponent := function(u, n, conductor)
  while GcdInt(u, conductor) <> 1 do
    u := u + n;
  od;
  return u;
end;

# What the components of KG inside one of QG share: see the kernel's call "fusion". Their
# records are added as `components`.
QGUnits.Fusion := function(component, K)
  local known, fusion;
  known := QGUnits.Remembered(component, "fusions", {} -> []);
  fusion := First(known, old -> IsIdenticalObj(FamilyObj(old.field), FamilyObj(K))
                                and old.field = K);
  if fusion <> fail then
    return fusion;
  elif IsFFECollection(K) then
    fusion := QGUnits.Kernel("fusion", rec(centre := component.centre,
                                           frobenius := Size(K) mod component.centre.conductor));
  else
    fusion := QGUnits.Kernel("fusion", rec(centre := component.centre,
                                           field := QGUnits.NumberFieldForKernel(K)));
  fi;
  fusion.field := K;
  fusion.components := List(fusion.classes, exponents -> rec(
      rational := component, group := component.group, degree := component.degree,
      field := K, exponents := exponents, fusion := fusion));
  Add(known, fusion);
  return fusion;
end;

QGUnits.ComponentsOver := {component, K} -> QGUnits.Fusion(component, K).components;

# The least residue that acts on the centre as u does.
QGUnits.LeastExponent := {fusion, u} -> fusion.least[u mod Length(fusion.least) + 1];

# The component of KG that GaloisCyc(Values(component), u) belongs to.
QGUnits.ComponentOver := function(component, K, u)
  local fusion;
  fusion := QGUnits.Fusion(component, K);
  u := QGUnits.LeastExponent(fusion, u);
  return First(fusion.components, over -> u in over.exponents);
end;

# The local indices of a component of QG after extension of its centre to a field of the
# kernel's: each is divided by what it shares with the local degree.
QGUnits.ExtendedIndices := function(component, field)
  local pairs, places, degrees;
  pairs := QGUnits.LocalIndices(component);
  if IsEmpty(pairs) then
    return [];
  fi;
  places := List(pairs, pair -> pair[1]);
  degrees := QGUnits.Kernel("localDegrees", rec(base := component.centre, field := field,
                                                primes := Filtered(places, IsInt)));
  Add(degrees.finite, degrees.infinite);
  pairs := List([1 .. Length(pairs)],
                k -> [places[k], pairs[k][2] / GcdInt(pairs[k][2], degrees.finite[k])]);
  return Filtered(pairs, pair -> pair[2] > 1);
end;

QGUnits.LocalIndicesOver := function(over)
  if IsFFECollection(over.field) then
    return [];
  fi;
  return QGUnits.ExtendedIndices(over.rational, over.fusion.centre);
end;

QGUnits.SchurIndexOver := over -> QGUnits.Remembered(over.fusion, "index",
{} -> Lcm(Concatenation([1], List(QGUnits.LocalIndicesOver(over), pair -> pair[2]))));

# The centre L: `field`, as one of GAP's; `embedding`, which takes numbers of F into it; and
# `trace`, down to K.
QGUnits.CentreRecord := over -> QGUnits.Remembered(over.fusion, "centreRecord", function()
  if IsFFECollection(over.field) then
    return QGUnits.ResidueField(over.group, over.fusion);
  fi;
  return rec(field := QGUnits.FieldOf(over.fusion.centre),
             embedding := IdFunc,
             trace := x -> Sum(over.fusion.galoisGroup, u -> GaloisCyc(x, u)));
end);

QGUnits.CentreOver := over -> QGUnits.CentreRecord(over).field;

QGUnits.InCentre := over -> QGUnits.CentreRecord(over).embedding;

QGUnits.TraceOver := over -> QGUnits.CentreRecord(over).trace;

# For values of the character of the component of QG, those of the sum of the characters that
# belong to the component of KG. They lie in K.
QGUnits.CentralValuesOver := function(over, values)
  local distinct, traces;
  distinct := Set(values);
  traces := List(distinct,
      x -> QGUnits.TraceOver(over)(QGUnits.InCentre(over)(GaloisCyc(x, over.exponents[1]))));
  return traces{List(values, x -> POSITION_SORTED_LIST(distinct, x))};
end;

# A basis of an abelian number field over a subfield: `vectors`, and the function `coefficients`.
QGUnits.RelativeBasis := function(field, subfield)
  local basis, below, places, products;
  if DegreeOverPrimeField(field) = DegreeOverPrimeField(subfield) then
    return rec(vectors := [1], coefficients := x -> [x]);
  fi;
  basis := CanonicalBasis(AsField(subfield, field));
  if Conductor(BasisVectors(basis)) = Conductor(field) then
    return rec(vectors := BasisVectors(basis), coefficients := x -> Coefficients(basis, x));
  fi;
  # GAP's own coefficients take the conductor of the vectors for that of the field.
  below := BasisVectors(CanonicalBasis(subfield));
  places := List([0 .. Length(basis) - 1], k -> k * Length(below) + [1 .. Length(below)]);
  products := Basis(AsField(Rationals, field), ListX(BasisVectors(basis), below, \*));
  return rec(vectors := BasisVectors(basis),
             coefficients := x -> List(places, place -> Coefficients(products, x){place} * below));
end;

# A basis of L over K.
QGUnits.BasisOver := over -> QGUnits.Remembered(QGUnits.CentreRecord(over), "basis",
{} -> QGUnits.RelativeBasis(QGUnits.CentreOver(over), over.field));
