# A representation of the package, extended linearly to the elements of a group ring.
#
# One that is read from the Wedderburn map of a component may have `wedderburn`: that `component`,
# and the function that gives the `image` of a matrix over D in coordinates.

# Whether the images of rational elements can be read from the Wedderburn map.
QGUnits.FollowsWedderburnMap := rho -> IsBound(rho!.wedderburn)
    and QGUnits.Remembered(rho!.wedderburn, "agrees", {} -> rho!.matrices
        = List(QGUnits.CoordinatesOfGenerators(rho!.wedderburn.component), rho!.wedderburn.image));

QGUnits.ImageByWedderburnMap := function(rho, x)
  local factor, M;
  factor := QGUnits.FactorOfComponent(rho!.wedderburn.component);
  M := QGUnits.MatrixOfForm(factor, QGUnits.FormOf(x));
  return rho!.wedderburn.image(QGUnits.CoordinatesOfParts(QGUnits.AllParts(M)));
end;

QGUnits.ImageByTerms := function(rho, x)
  local terms, sum, k;
  if QGUnits.IsHeld(x) and not QGUnits.IsListable(rho!.group) then
    ErrorNoReturn("this representation needs the terms of the element, which is held as matrices; ",
                  "use RepresentationOverMinimalField or WedderburnIsomorphism");
  fi;
  terms := CoefficientsAndMagmaElements(x);
  sum := Zero(rho!.one);
  for k in [1, 3 .. Length(terms) - 1] do
    if not (terms[k] in Source(rho) and IsCyc(terms[k + 1])) then
      ErrorNoReturn("the element must be a combination of elements of the source, ",
                    "with cyclotomic coefficients");
    fi;
    sum := sum + terms[k + 1] * ImagesRepresentative(rho, terms[k]);
  od;
  return sum;
end;

QGUnits.ImageOfRingElement := function(rho, x)
  if QGUnits.IsAdopted(FamilyObj(x)) and LeftActingDomain(QGUnits.RingOf(x)) = Rationals
      and IsIdenticalObj(UnderlyingMagma(QGUnits.RingOf(x)), Source(rho))
      and QGUnits.FollowsWedderburnMap(rho) then
    return QGUnits.ImageByWedderburnMap(rho, QGUnits.ElementIn(QGUnits.RingOf(x), x, "<x>"));
  fi;
  return QGUnits.ImageByTerms(rho, x);
end;

Perform([ImageElm, ImagesRepresentative], function(operation)
  InstallOtherMethod(operation, "for a representation from qgunits and a group ring element",
  [QGUnits.IsRepresentation and IsGeneralMapping, IsElementOfFreeMagmaRing], SUM_FLAGS,
  {rho, x} -> QGUnits.KeepingRandomState(QGUnits.ImageOfRingElement, [rho, x]));
end);

InstallOtherMethod(\^, "for a group ring element and a representation from qgunits",
[IsElementOfFreeMagmaRing, QGUnits.IsRepresentation and IsGeneralMapping], 2 * SUM_FLAGS,
{x, rho} -> ImageElm(rho, x));
