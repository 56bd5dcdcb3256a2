# Reduced traces and norms, and random elements of a component.
#
# The matrices of a block afford one fixed conjugate of its character. An automorphism of the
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
      return rec(there := x -> x ^ (q ^ k),
                 back := x -> x ^ (q ^ (-k mod Length(factor.exponents))));
    fi;
    u := First(factor.fusion.galoisGroup, fits);
  fi;
  if u = 1 then
    return rec(there := IdFunc, back := IdFunc, exponent := 1);
  fi;
  return rec(there := x -> GaloisCyc(x, u), back := x -> GaloisCyc(x, 1 / u mod Conductor(x)),
             exponent := u);
end;

# The matrix in the summand's block of an argument, which lies in the ring or in its group.
QGUnits.MatrixOfArgument := {summand, x, name} -> QGUnits.MatrixOfForm(QGUnits.BlockOf(summand),
    QGUnits.FormOf(QGUnits.ElementIn(QGUnits.Ring(summand), x, name)));

QGUnits.ReducedTrace := function(summand, x)
  local M, trace, k;
  M := QGUnits.MatrixOfArgument(summand, x, "the last argument <x>");
  trace := M.block.size * M.scalar * One(QGUnits.CentreOfBlock(M.block));
  for k in Intersection(M.rows, M.columns) do
    trace := trace + M.parts[1][PositionSorted(M.rows, k)][PositionSorted(M.columns, k)];
  od;
  return QGUnits.CentreAutomorphism(summand).there(M.block.index * trace);
end;

QGUnits.DivisionAlgebraOfBlock := function(block)
  if not QGUnits.IsRational(block) then
    return QGUnits.DivisionAlgebraOfFactor(block);
  fi;
  return QGUnits.DivisionAlgebra(block.component);
end;

# The matrix with these parts over a division algebra or a field, and back.
QGUnits.EntriesOfParts := function(D, parts)
  local family;
  if Length(parts) = 1 then
    return parts[1];
  fi;
  family := ElementsFamily(FamilyObj(D));
  return List(QGUnits.CoordinatesOfParts(parts), row -> List(row, x -> ObjByExtRep(family, x)));
end;

QGUnits.PartsOfEntries := function(M)
  if not IsSCAlgebraObj(M[1][1]) then
    return [List(M, PlainListCopy)];
  fi;
  return QGUnits.PartsOfCoordinates(List(M, row -> List(row, ExtRepOfObj)));
end;

# The elementary symmetric functions, from the 0th on, of the reduced eigenvalues of an element of
# D. Newton's identities give them from the reduced traces of its powers.
QGUnits.SymmetricFunctions := function(index, x)
  local traces, symmetric, k;
  traces := List([1 .. index], k -> (-1) ^ (k - 1) * index * ExtRepOfObj(x ^ k)[1]);
  symmetric := [1];
  for k in [1 .. index] do
    Add(symmetric, Reversed(symmetric) * traces{[1 .. k]} / k);
  od;
  return symmetric;
end;

QGUnits.ReducedNormOfEntry := {index, x} -> Last(QGUnits.SymmetricFunctions(index, x));

# By Cayley and Hamilton, with one division in the centre; elimination would need index^2.
QGUnits.InverseOfEntry := function(index, x)
  local symmetric, adjugate, k;
  symmetric := QGUnits.SymmetricFunctions(index, x);
  adjugate := One(x);
  for k in [2 .. index] do
    adjugate := symmetric[k] * One(x) - adjugate * x;
  od;
  return Last(symmetric) ^ -1 * adjugate;
end;

# The reduced norm of a matrix over D, by elimination.
QGUnits.ReducedNormOfEntries := function(index, rows)
  local norm, k, pivot, inverse;
  norm := 1;
  while not IsEmpty(rows) do
    k := PositionProperty(rows, row -> not IsZero(row[1]));
    if k = fail then
      return 0;
    fi;
    pivot := Remove(rows, k);
    norm := norm * (-1) ^ (index * (k - 1)) * QGUnits.ReducedNormOfEntry(index, pivot[1]);
    inverse := QGUnits.InverseOfEntry(index, pivot[1]);
    pivot := List(pivot, x -> inverse * x);
    rows := List(rows, row -> List([2 .. Length(row)], l -> row[l] - row[1] * pivot[l]));
  od;
  return norm;
end;

QGUnits.ReducedNorm := function(summand, x)
  local M, block, indices, norm, parts;
  M := QGUnits.MatrixOfArgument(summand, x, "the last argument <x>");
  block := M.block;
  indices := Union(M.rows, M.columns);
  norm := M.scalar ^ (block.index * (block.size - Length(indices)))
          * One(QGUnits.CentreOfBlock(block));
  if not (IsEmpty(indices) or IsZero(norm)) then
    parts := QGUnits.WithScalarAdded(QGUnits.PartsOn(M, indices, indices), M.scalar);
    if block.index = 1 then
      norm := norm * DeterminantMat(parts[1]);
    else
      norm := norm * QGUnits.ReducedNormOfEntries(block.index,
          QGUnits.EntriesOfParts(QGUnits.DivisionAlgebraOfBlock(block), parts));
    fi;
  fi;
  return QGUnits.CentreAutomorphism(summand).there(norm);
end;

# An element of the component whose matrix has random entries, small ones in characteristic 0.
QGUnits.RandomElement := function(summand, source)
  local block, vectors, digits, all, entry;
  block := QGUnits.BlockOf(summand);
  vectors := QGUnits.KeepingRandomState(QGUnits.PrimeBasisOfCentre, [block]).vectors;
  digits := [-3, 3];
  if Characteristic(block.field) > 0 then
    digits := [1, Characteristic(block.field)];
  fi;
  all := [1 .. block.size];
  entry := j -> Sum(vectors, x -> Random(source, digits[1], digits[2]) * x);
  return QGUnits.KeepingRandomState(QGUnits.ElementOfMatrices, [QGUnits.Ring(summand),
      [QGUnits.MatrixOfParts(block, List([1 .. block.index ^ 2],
                                         k -> List(all, i -> List(all, entry))))]]);
end;
