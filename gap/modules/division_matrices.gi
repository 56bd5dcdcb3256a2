# Linear algebra over the division algebra of a component, or over a field.
#
# A matrix is given by its parts, and the algebra by its symbol rec(index, a, b). Vectors are rows,
# and scalars act on them from the left. GAP's own methods take the entries to commute, so the
# matrices over our algebras have these instead.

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

# GAP itself is the quicker over a finite field, and where elimination divides no sum.
QGUnits.IsLeftToGap := parts ->
    Length(parts) = 1 and (Characteristic(parts[1][1][1]) > 0 or IsMonomialMatrix(parts[1]));

QGUnits.ReducedNormOfParts := function(symbol, parts)
  if QGUnits.IsLeftToGap(parts) or (symbol.index = 1 and Length(parts[1]) = 2) then
    return DeterminantMat(parts[1]);
  fi;
  return QGUnits.Kernel("reducedNorm", rec(symbol := symbol, matrix := QGUnits.RowsOfParts(parts)));
end;

# The reduced echelon form of [M | 1]: its `pivots` in M, and the parts of its `left` and `right`.
QGUnits.Elimination := function(symbol, parts)
  local d, width, one, reduced, side;
  d := Length(parts);
  width := d * Length(parts[1][1]);
  one := KroneckerProduct(IdentityMat(Length(parts[1])), IdentityMat(d){[1]});
  reduced := QGUnits.Kernel("echelonForm",
      rec(symbol := symbol, matrix := ListN(QGUnits.RowsOfParts(parts), one, Concatenation)));
  side := columns -> QGUnits.PartsOfRows(List(reduced.matrix, row -> row{columns}), d);
  return rec(pivots := Filtered(reduced.pivots, j -> j * d <= width), left := side([1 .. width]),
             right := side(width + [1 .. Length(one[1])]));
end;

# The parts of the inverse of a square matrix, or fail.
QGUnits.InverseOfParts := function(symbol, parts)
  local inverse, elimination;
  if QGUnits.IsLeftToGap(parts) then
    inverse := InverseMutable(parts[1]);
    if inverse <> fail then
      return [inverse];
    fi;
  else
    elimination := QGUnits.Elimination(symbol, parts);
    if Length(elimination.pivots) = Length(parts[1]) then
      return elimination.right;
    fi;
  fi;
  return fail;
end;

# Installs a method of the operations for a matrix over one of our algebras, with further arguments
# in these filters. The work gets that algebra first.
QGUnits.InstallOverDivisionAlgebra := function(operations, filters, work)
  local operation;
  for operation in operations do
    InstallOtherMethod(operation, "for a matrix over a division algebra of qgunits",
    Concatenation([IsList and QGUnits.IsMatrixOverDivisionAlgebra], filters), SUM_FLAGS,
    function(arguments...)
      if not IsRectangularTable(arguments[1]) then
        ErrorNoReturn("the rows of the matrix must have one length");
      fi;
      return CallFuncList(work,
          Concatenation([FamilyObj(arguments[1][1][1])!.fullSCAlgebra], arguments));
    end);
  od;
end;

# The `heads` of a semi-echelon form.
QGUnits.Heads := function(pivots, columns)
  local heads;
  heads := ListWithIdenticalEntries(columns, 0);
  heads{pivots} := [1 .. Length(pivots)];
  return heads;
end;

QGUnits.EchelonForm := function(D, M)
  local reduced, parts;
  reduced := QGUnits.Kernel("echelonForm",
      rec(symbol := D!.symbol, matrix := QGUnits.RowsOfParts(QGUnits.PartsOfEntries(M))));
  parts := QGUnits.PartsOfRows(reduced.matrix, Dimension(D));
  return rec(heads := QGUnits.Heads(reduced.pivots, Length(M[1])),
             vectors := QGUnits.EntriesOfParts(D, parts));
end;

QGUnits.EchelonTransformation := function(D, M)
  local found, rank, right;
  found := QGUnits.Elimination(D!.symbol, QGUnits.PartsOfEntries(M));
  rank := Length(found.pivots);
  right := QGUnits.EntriesOfParts(D, found.right);
  return rec(heads := QGUnits.Heads(found.pivots, Length(M[1])),
             vectors := QGUnits.EntriesOfParts(D, found.left){[1 .. rank]},
             coeffs := right{[1 .. rank]}, relations := right{[rank + 1 .. Length(M)]});
end;

QGUnits.Triangulized := function(D, M)
  local vectors;
  vectors := QGUnits.EchelonForm(D, M).vectors;
  return Concatenation(vectors, List([Length(vectors) + 1 .. Length(M)], k -> ZeroMutable(M[1])));
end;

QGUnits.InverseOverDivisionAlgebra := function(D, M)
  local found;
  found := QGUnits.EchelonTransformation(D, M);
  if 0 in found.heads or not IsEmpty(found.relations) then
    return fail;
  fi;
  return found.coeffs;
end;

QGUnits.InstallOverDivisionAlgebra([SemiEchelonMat, SemiEchelonMatDestructive], [],
                                   QGUnits.EchelonForm);

QGUnits.InstallOverDivisionAlgebra(
    [SemiEchelonMatTransformation, SemiEchelonMatTransformationDestructive], [],
    QGUnits.EchelonTransformation);

QGUnits.InstallOverDivisionAlgebra([BaseMat, BaseMatDestructive], [],
                                   {D, M} -> QGUnits.EchelonForm(D, M).vectors);

QGUnits.InstallOverDivisionAlgebra([Rank, RankMat, RankMatDestructive], [],
                                   {D, M} -> Length(QGUnits.EchelonForm(D, M).vectors));

QGUnits.InstallOverDivisionAlgebra([NullspaceMat, NullspaceMatDestructive, TriangulizedNullspaceMat,
    TriangulizedNullspaceMatDestructive], [],
    {D, M} -> QGUnits.EchelonTransformation(D, M).relations);

QGUnits.InstallOverDivisionAlgebra([TriangulizedMat], [], QGUnits.Triangulized);

InstallMethod(TriangulizeMat, "for a matrix over a division algebra of qgunits",
[IsMatrix and IsMutable and QGUnits.IsMatrixOverDivisionAlgebra], SUM_FLAGS,
function(M)
  M{[1 .. Length(M)]} := TriangulizedMat(M);
end);

QGUnits.InstallOverDivisionAlgebra([InverseOp], [], QGUnits.InverseOverDivisionAlgebra);

QGUnits.InstallOverDivisionAlgebra([InverseSameMutability], [], function(D, M)
  if IsMutable(M) then
    return QGUnits.InverseOverDivisionAlgebra(D, M);
  fi;
  return Inverse(M);
end);

# The relations are in echelon form, so at most one of them involves the first row, and with 1.
QGUnits.InstallOverDivisionAlgebra([SolutionMat, SolutionMatDestructive, SolutionMatNoCo], [IsList],
function(D, M, v)
  local relation;
  if Length(v) <> Length(M[1]) or not IsIdenticalObj(FamilyObj(v), FamilyObj(D)) then
    ErrorNoReturn("the vector must have an entry of the same algebra for each column");
  fi;
  relation := First(NullspaceMat(Concatenation([-v], M)), row -> IsOne(row[1]));
  if relation = fail then
    return fail;
  fi;
  return relation{[2 .. Length(relation)]};
end);

# Refuses these operations, for a matrix between arguments of those numbers.
QGUnits.RefuseOverDivisionAlgebra := function(operations, before, after)
  Perform(operations, function(operation)
    InstallOtherMethod(operation, "for a matrix over a division algebra of qgunits",
    Concatenation(ListWithIdenticalEntries(before, IsObject), [QGUnits.IsMatrixOverDivisionAlgebra],
                  ListWithIdenticalEntries(after, IsObject)), SUM_FLAGS,
    function(arguments...)
      ErrorNoReturn(NameFunction(operation), " needs entries that commute, and these lie in ",
          ViewString(FamilyObj(arguments[before + 1][1][1])!.fullSCAlgebra), "; use the reduced ",
          "norm (ReducedNormInSimpleComponent) in place of a determinant, or the matrices of ",
          "RepresentationOverMinimalField");
    end);
  end);
end;

QGUnits.RefuseOverDivisionAlgebra([Determinant, DeterminantMat, DeterminantMatDestructive,
    DeterminantMatDivFree, Permanent, CharacteristicPolynomial, JordanDecomposition,
    BaseOrthogonalSpaceMat, TriangulizedNullspaceMatNT], 0, 0);
QGUnits.RefuseOverDivisionAlgebra([CharacteristicPolynomial, SumIntersectionMat], 0, 1);
QGUnits.RefuseOverDivisionAlgebra([Eigenvalues, Eigenspaces, Eigenvectors, GeneralisedEigenvalues,
    GeneralisedEigenspaces, ElementaryDivisorsMat, DiagonalizeMat], 1, 0);
QGUnits.RefuseOverDivisionAlgebra([CharacteristicPolynomialMatrixNC, MinimalPolynomialMatrixNC,
                                   MinimalPolynomial], 1, 1);
QGUnits.RefuseOverDivisionAlgebra([CharacteristicPolynomial], 2, 0);
QGUnits.RefuseOverDivisionAlgebra([CharacteristicPolynomial], 2, 1);

InstallOtherMethod(Norm, "for an element of a division algebra of qgunits",
[QGUnits.IsInDivisionAlgebra], SUM_FLAGS,
x -> QGUnits.ReducedNormOfParts(FamilyObj(x)!.fullSCAlgebra!.symbol,
                                QGUnits.PartsOfEntries([[x]])));

InstallOtherMethod(Trace, "for an element of a division algebra of qgunits",
[QGUnits.IsInDivisionAlgebra], SUM_FLAGS,
x -> FamilyObj(x)!.fullSCAlgebra!.symbol.index * ExtRepOfObj(x)[1]);
