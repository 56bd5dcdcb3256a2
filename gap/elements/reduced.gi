# Reduced traces and norms, and random elements of a component.
#
# The matrices of a factor afford one fixed conjugate of its character. An automorphism of the
# centre takes all that is read from them to the character that the user named.

# That automorphism: rec(there, back), functions of one number, and in characteristic 0 its
# `exponent` on roots of unity.
QGUnits.CentreAutomorphism := function(summand)
  local u, factor, fits, q, conductor, frobenius, k;
  u := QGUnits.Conjugation(summand);
  factor := summand.factor;
  if not QGUnits.IsRational(factor) then
    fits := v -> QGUnits.LeastExponent(factor.component, v * QGUnits.ConjugationInto(factor)) = u;
    if Characteristic(factor.field) > 0 then
      q := Size(factor.field);
      # The kernel's conductor is even, and q may be too.
      conductor := factor.component.centre.conductor;
      frobenius := QGUnits.LiftedExponent(q, Conductor(E(conductor)), conductor);
      k := First([0 .. Length(factor.exponents) - 1],
                 k -> fits(PowerModInt(frobenius, k, conductor)));
      return rec(there := QGUnits.FrobeniusPower(factor, k),
                 back := QGUnits.FrobeniusPower(factor, -k mod Length(factor.exponents)));
    fi;
    u := First(factor.fusion.galoisGroup, fits);
  fi;
  if u = 1 then
    return rec(there := IdFunc, back := IdFunc, exponent := 1);
  fi;
  return rec(there := x -> GaloisCyc(x, u), back := x -> GaloisCyc(x, 1 / u mod Conductor(x)),
             exponent := u);
end;

# The matrix in the summand's factor of an argument, which lies in the ring or in its group.
QGUnits.MatrixOfArgument := {summand, x, name} -> QGUnits.MatrixOfForm(QGUnits.FactorOf(summand),
    QGUnits.FormOf(QGUnits.ElementIn(QGUnits.Ring(summand), x, name)));

QGUnits.ReducedTrace := function(summand, x)
  local M, trace, k;
  M := QGUnits.MatrixOfArgument(summand, x, "the last argument <x>");
  trace := M.factor.size * M.scalar * One(QGUnits.CentreOf(M.factor));
  for k in Intersection(M.rows, M.columns) do
    trace := trace + M.parts[1][PositionSorted(M.rows, k)][PositionSorted(M.columns, k)];
  od;
  return QGUnits.CentreAutomorphism(summand).there(M.factor.index * trace);
end;

QGUnits.ReducedNorm := function(summand, x)
  local M, factor, indices, norm, parts;
  M := QGUnits.MatrixOfArgument(summand, x, "the last argument <x>");
  factor := M.factor;
  indices := Union(M.rows, M.columns);
  norm := M.scalar ^ (factor.index * (factor.size - Length(indices)))
          * One(QGUnits.CentreOf(factor));
  if not (IsEmpty(indices) or IsZero(norm)) then
    parts := QGUnits.WithScalarAdded(QGUnits.PartsOn(M, indices, indices), M.scalar);
    norm := norm * QGUnits.ReducedNormOfParts(QGUnits.SymbolOf(factor), parts);
  fi;
  return QGUnits.CentreAutomorphism(summand).there(norm);
end;

# An element of the component whose matrix has random entries, small ones in characteristic 0.
QGUnits.RandomElement := function(summand, source)
  local factor, vectors, digits, all, entry;
  factor := QGUnits.FactorOf(summand);
  vectors := QGUnits.KeepingRandomState(QGUnits.PrimeBasisOfCentre, [factor]).vectors;
  digits := [-3, 3];
  if Characteristic(factor.field) > 0 then
    digits := [1, Characteristic(factor.field)];
  fi;
  all := [1 .. factor.size];
  entry := j -> Sum(vectors, x -> Random(source, digits[1], digits[2]) * x);
  return QGUnits.KeepingRandomState(QGUnits.ElementOfMatrices, [QGUnits.Ring(summand),
      [QGUnits.MatrixOfParts(factor, List([1 .. factor.index ^ 2],
                                         k -> List(all, i -> List(all, entry))))]]);
end;
