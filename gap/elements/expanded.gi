# GAP's operations on the expanded elements of an adopted ring, and on these with scalars and group
# elements.

QGUnits.IsExpanded := IsElementOfFreeMagmaRing and IsMagmaRingObjDefaultRep;

QGUnits.InstallForRings(\*, QGUnits.AreAdopted, [QGUnits.IsExpanded, QGUnits.IsExpanded],
                        QGUnits.ProductOfExpanded);

QGUnits.InstallForRings(InverseOp, QGUnits.IsAdopted, [QGUnits.IsExpanded], function(x)
  local inverse;
  inverse := QGUnits.InverseOfExpanded(x);
  if inverse = false then
    TryNextMethod();
  fi;
  return inverse;
end);

# The library multiplies all terms by 0 for these.
QGUnits.InstallForRings(IsZero, QGUnits.IsAdopted, [QGUnits.IsExpanded], x -> IsEmpty(x![2]));

QGUnits.InstallForRings(ZeroOp, QGUnits.IsAdopted, [QGUnits.IsExpanded],
                        x -> QGUnits.FromTerms(QGUnits.RingOf(x), []));

# The last resort for elements of two rings, in place of "no method found".
Perform([PROD, SUM], function(operation)
  InstallOtherMethod(operation, "for elements of a ring of qgunits and of another group ring",
  {left, right} -> not IsIdenticalObj(left, right)
                   and (QGUnits.IsAdopted(left) or QGUnits.IsAdopted(right)),
  [IsElementOfFreeMagmaRing, IsElementOfFreeMagmaRing], -SUM_FLAGS,
  function(operands...)  # gaplint: disable=W046
    ErrorNoReturn("the operands lie in different group rings; each call of GroupRing makes a ",
                  "new one, so pass your ring in place of <G>, or use RationalGroupAlgebra(G)");
  end);
end);

# Installs methods for an element of an adopted ring with one of its group, on either side.
QGUnits.InstallWithGroupElement := function(operation, ringFilter, groupFilter)
  local fits, embed;
  fits := {ring, group} -> QGUnits.IsAdopted(ring) and IsMagmaRingsMagmas(ring, group);
  embed := {x, g} -> QGUnits.FromGroupElement(QGUnits.RingOf(x), g);
  QGUnits.InstallForRings(operation, fits, [ringFilter, groupFilter],
                          {x, g} -> operation(x, embed(x, g)));
  QGUnits.InstallForRings(operation, {group, ring} -> fits(ring, group), [groupFilter, ringFilter],
                          {g, x} -> operation(embed(x, g), x));
end;

# The library takes the elements of a direct product for lists of scalars.
Perform([PROD, SUM, DIFF], function(operation)
  QGUnits.InstallWithGroupElement(operation, IsElementOfFreeMagmaRing, IsDirectProductElement);
  QGUnits.InstallWithGroupElement(operation, IsElementOfFreeMagmaRing and QGUnits.HasForm,
                                  IsMultiplicativeElementWithInverse);
end);

# A scalar is added as its multiple of 1.
Perform([SUM, DIFF], function(operation)
  local fits;
  fits := {ring, scalars} -> QGUnits.IsAdopted(ring)
      and (IsMagmaRingsRings(ring, scalars) or IsIdenticalObj(scalars, CyclotomicsFamily));
  QGUnits.InstallForRings(operation, fits, [IsElementOfFreeMagmaRing, IsScalar],
                          {x, scalar} -> operation(x, One(x) * scalar));
  QGUnits.InstallForRings(operation, {scalars, ring} -> fits(ring, scalars),
      [IsScalar, IsElementOfFreeMagmaRing], {scalar, x} -> operation(One(x) * scalar, x));
end);

QGUnits.InstallForRings(\^,
{ring, group} -> QGUnits.IsAdopted(ring) and IsMagmaRingsMagmas(ring, group),
[IsElementOfFreeMagmaRing, IsMultiplicativeElementWithInverse], {x, g} -> g ^ -1 * x * g);

QGUnits.InstallForRings(\^, QGUnits.AreAdopted,
[IsElementOfFreeMagmaRing, IsElementOfFreeMagmaRing], function(x, unit)
  local inverse;
  inverse := Inverse(unit);
  if inverse = fail then
    ErrorNoReturn("the exponent must be an integer, an element of the group, or a unit");
  fi;
  return inverse * x * unit;
end);

# The library solves a linear system of size |G| for these.
QGUnits.IsUnitOfRing := function(ring, x)
  local inverse;
  if not x in ring then
    return false;
  fi;
  inverse := Inverse(x);
  return inverse <> fail and (IsField(LeftActingDomain(ring)) or inverse in ring);
end;

QGUnits.InstallForRings(IsUnit,
{ring, element} -> IsCollsElms(ring, element) and QGUnits.IsAdopted(element),
[IsFreeMagmaRing, IsElementOfFreeMagmaRing], QGUnits.IsUnitOfRing);

QGUnits.InstallForRings(IsUnit, QGUnits.IsAdopted, [IsElementOfFreeMagmaRing],
                        x -> QGUnits.IsUnitOfRing(QGUnits.RingOf(x), x));
