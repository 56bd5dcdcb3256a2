# Representations, from the matrices of the generators.

# The integer matrices of the generators on a reduced lattice of the simple module.
QGUnits.IntegerMatrices := component -> QGUnits.Remembered(component, "integerMatrices", function()
  local lattice;
  if QGUnits.RankOfModule(component) > QGUnits.limits.integralDegree
      and not QGUnits.IsLargeSymmetric(component.group) then
    ErrorNoReturn("qgunits: the degree of the integral representation is ",
        QGUnits.RankOfModule(component), ", and the limit is ", QGUnits.limits.integralDegree);
  elif IsBound(component.source) then
    return QGUnits.BlockMatrices(component, QGUnits.ImagesOverCyclotomics(component.source.group,
        QGUnits.IntegerMatrices(component.source), QGUnits.IntegralBlock(component.source).one));
  elif QGUnits.HasReducedLattice(component) then
    return QGUnits.Reduced(component).generators;
  elif IsBound(QGUnits.Splitting(component).branched) then
    # The eigenspaces over the centre cut a large module into smaller pieces.
    lattice := QGUnits.LatticeOfModule(QGUnits.Splitting(component));
    if not IsBound(lattice.gaveUp) then
      return lattice.generators;
    fi;
  fi;
  return QGUnits.Kernel("integral", rec(module := QGUnits.Splitting(component)));
end);

QGUnits.IntegralBlock := component -> rec(component := component, degree := component.degree,
    matrices := QGUnits.IntegerMatrices(component),
    one := IdentityMat(QGUnits.RankOfModule(component)));

QGUnits.IntegralRepresentation := component -> QGUnits.Remembered(component, "integral", function()
  local rho;
  rho := QGUnits.Homomorphism([QGUnits.IntegralBlock(component)]);
  if QGUnits.DivisionDimension(component) = 1 then
    rho!.wedderburn := rec(factor := QGUnits.FactorOfComponent(component), image := First);
  fi;
  return rho;
end);

# The least rational representation that holds the character: a simple module holds each
# conjugate of an irreducible character as often as the Schur index says.
QGUnits.RationalRepresentation := function(arguments)
  local summands, blocks, component, own, count;
  summands := QGUnits.SummandsOfCharacter(arguments);
  blocks := [];
  for component in List(summands, summand -> summand.component) do
    if not ForAny(blocks, other -> IsIdenticalObj(other, component)) then
      own := Filtered(summands, x -> IsIdenticalObj(x.component, component));
      count := 1 + QuoInt(Maximum(List(own, x -> x.multiplicity)) - 1,
                          QGUnits.IndexOverQ(component));
      Append(blocks, ListWithIdenticalEntries(count, component));
    fi;
  od;
  if Length(blocks) = 1 then
    return QGUnits.IntegralRepresentation(blocks[1]);
  fi;
  return QGUnits.Homomorphism(List(blocks, QGUnits.IntegralBlock));
end;

QGUnits.Install(IntegralRepresentation, QGUnits.RationalRepresentation);

QGUnits.Install(RationalRepresentation, QGUnits.RationalRepresentation);

# The matrices of D's basis over its maximal subfield, twisted by u: i is diagonal, and j a shift.
QGUnits.SplitBasis := function(factor, u)
  local symbol, centre, m, alpha, i, j;
  symbol := QGUnits.SimpleModule(factor);
  centre := QGUnits.CentreOf(factor);
  m := symbol.index;
  if symbol.alpha = fail then
    alpha := Indeterminate(centre, 1) ^ m - GaloisCyc(symbol.a, u);
    alpha := RootOfDefiningPolynomial(AlgebraicExtensionNC(centre, alpha));
  else
    alpha := GaloisCyc(symbol.alpha,
        QGUnits.LiftedExponent(u, factor.fusion.centre.conductor, Conductor(symbol.alpha)));
  fi;
  i := DiagonalMat(List([0 .. m - 1], k -> alpha * E(m) ^ (u * k)));
  j := IdentityMat(m){[1 .. m] mod m + 1};
  j[m][1] := GaloisCyc(symbol.b, u);
  j := j * One(alpha);
  return ListX([0 .. m - 1], [0 .. m - 1], {y, x} -> i ^ x * j ^ y);
end;

# The function from the parts of a matrix over D to its matrix over a maximal subfield.
QGUnits.OverMaximalSubfield := function(factor, u)
  local basis;
  if factor.index = 1 and u = 1 then
    return parts -> parts[1];
  elif factor.index = 1 then
    return parts -> List(parts[1], row -> GaloisCyc(row, u));
  fi;
  basis := QGUnits.SplitBasis(factor, u);
  return parts -> QGUnits.Substituted(QGUnits.CoordinatesOfParts(parts),
      x -> Sum([1 .. Length(x)], k -> GaloisCyc(x[k], u) * basis[k]));
end;

QGUnits.RepresentationOverMinimalField := function(summand)
  local component, factor, split, one, rho;
  component := summand.component;
  factor := QGUnits.FactorOf(summand);
  if QGUnits.DivisionDimension(component) = 1 and not QGUnits.IsRebased(factor) then
    return QGUnits.IntegralRepresentation(component);
  fi;
  split := QGUnits.OverMaximalSubfield(factor, QGUnits.CentreAutomorphism(summand).exponent);
  one := split([[[1]]])[1][1];
  rho := QGUnits.Homomorphism([rec(component := component, degree := component.degree,
      matrices := List(QGUnits.PartsOfGenerators(factor), split),
      one := IdentityMat(component.degree) * one)]);
  rho!.wedderburn := rec(factor := factor, image := split, agrees := true);
  return rho;
end;

# Only an adapted component may lie over a larger field than the rationals.
QGUnits.Install(RepresentationOverMinimalField, function(arguments)
  if QGUnits.IsComponentFirst(arguments, []) and QGUnits.IsAdapted(arguments[1]!.summand) then
    return QGUnits.RepresentationOverMinimalField(arguments[1]!.summand);
  fi;
  return QGUnits.RepresentationOverMinimalField(QGUnits.Summand(arguments));
end);
