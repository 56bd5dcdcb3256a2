# A block is a simple component of KG as a ring of matrices, for any coefficient field K. This
# file takes elements of KG to their matrices and back. With the representation rho, the element
# that has the matrix X has at g the coefficient chi(1) / |G| * Tr(trd(X rho(g^-1))).
#
# The record is that of the simple factor, with the matrix `size`, the Schur `index`, and a `number`
# that orders the blocks of a group. The representation is built only when a matrix or a
# coefficient needs it.

QGUnits.BlockOf := function(summand)
  local block;
  block := summand.factor;
  if not IsBound(block.number) then
    block.index := QGUnits.SchurIndexOf(block);
    block.size := block.degree / block.index;
    block.number := QGUnits.Remembered(block.group, "blockCount", {} -> 0) + 1;
    block.group.blockCount := block.number;
  fi;
  return block;
end;

QGUnits.CentreOfBlock := QGUnits.CentreOf;

# The parameters index, a and b of D.
QGUnits.SymbolOfBlock := function(block)
  if block.index = 1 then
    return rec(index := 1, a := 1, b := 1);
  elif not QGUnits.IsRational(block) then
    return QGUnits.SimpleModule(block);
  fi;
  return QGUnits.Division(block.component);
end;

# The [k, l, position, coefficient] of all products of two basis elements of D.
QGUnits.ConstantsOfSymbol := function(symbol)
  local all;
  all := [1 .. symbol.index ^ 2];
  return ListX(all, all, {k, l} -> Concatenation(
      [k, l], QGUnits.BasisProduct(symbol.index, symbol.a, symbol.b, k, l)));
end;

QGUnits.ConstantsOfBlock := block -> QGUnits.Remembered(block, "constants",
{} -> QGUnits.ConstantsOfSymbol(QGUnits.SymbolOfBlock(block)));

# Whether the block is that of QG with more coefficients, and so has the same matrix units.
QGUnits.HasRationalUnits := block -> Characteristic(block.field) = 0
    and QGUnits.IsOnlyFactor(block) and block.index = QGUnits.SchurIndex(block.component);

QGUnits.EvaluatedParts := function(block, g)
  local evaluation, word;
  if QGUnits.IsRational(block) then
    return QGUnits.PartsOfCoordinates(QGUnits.CoordinatesOfGroupElement(block.component, g));
  fi;
  word := QGUnits.WordOf(block.group, g);
  if IsEmpty(word) then
    return QGUnits.AllParts(QGUnits.ScalarMatrix(block, One(block.field)));
  fi;
  evaluation := QGUnits.Remembered(block, "evaluation", function()
    local new;
    new := QGUnits.Evaluation(block.group, QGUnits.ConstantsOfBlock(block),
        List(QGUnits.SimpleModule(block).generators, QGUnits.PartsOfCoordinates), block.size);
    if Characteristic(block.field) > 0 then
      new.arithmetic := QGUnits.CyclotomicArithmetic(new.constants);
    fi;
    return new;
  end);
  return QGUnits.PartsOfWord(evaluation, word);
end;

# A block keeps the matrices of so many group elements, the last that were evaluated.
QGUnits.limits.recentElements := 4;

# The parts of the matrix of an element of the group.
QGUnits.PartsOfGroupElement := function(block, g)
  local recent, found;
  recent := QGUnits.Remembered(block, "recent", {} -> []);
  found := First(recent, old -> old.element = g);
  if found = fail then
    found := rec(element := g, parts := QGUnits.EvaluatedParts(block, g));
    Add(recent, found);
    if Length(recent) > QGUnits.limits.recentElements then
      Remove(recent, 1);
    fi;
  fi;
  return found.parts;
end;

# The matrix of an expanded element of KG.
QGUnits.MatrixOfExpanded := function(block, x)
  local terms, parts, k;
  terms := CoefficientsAndMagmaElements(x);
  if IsEmpty(terms) then
    return QGUnits.ScalarMatrix(block, Zero(block.field));
  elif Length(terms) = 2 and IsOne(terms[1]) then
    return QGUnits.ScalarMatrix(block, terms[2]);
  elif QGUnits.IsListable(block.group) and QGUnits.CostOfWords(block, x) > QGUnits.CostOfPass(block)
      then
    terms := QGUnits.ListedTerms(QGUnits.Listing(block.group), x);
    return QGUnits.MatrixOfParts(block, QGUnits.PartsOfListedTerms(block, terms));
  fi;
  parts := QGUnits.AllParts(QGUnits.ScalarMatrix(block, Zero(block.field)));
  for k in [1, 3 .. Length(terms) - 1] do
    parts := ListN(parts, QGUnits.PartsOfGroupElement(block, terms[k]),
                   {sum, part} -> sum + part * terms[k + 1]);
  od;
  return QGUnits.MatrixOfParts(block, parts);
end;

# Costs count products of machine integers. This is that of a pass over the whole group that
# reads or writes a full matrix.
QGUnits.CostOfPass := block -> block.group.size * (200 + 4 * block.dimension);

# And that of the matrix of x, term by term.
QGUnits.CostOfWords := {block, x} ->
    QGUnits.TermCount(x) * (300000 + block.dimension * (400 + 10 * block.degree));

# The coefficient at g of the element with the matrix M.
QGUnits.CoefficientOfMatrix := function(M, g)
  local block, trace, value, parts, term, opposite;
  block := M.block;
  trace := Zero(block.field);
  if not IsZero(M.scalar) then
    value := QGUnits.Value(block.component, QGUnits.Copy(block.group).into(g ^ -1));
    trace := M.scalar * QGUnits.CentralValues(block, [value])[1];
  fi;
  if not IsEmpty(M.rows) then
    parts := QGUnits.PartsOfGroupElement(block, g ^ -1);
    # Of the basis of D, only 1 has a non-zero reduced trace.
    for term in Filtered(QGUnits.ConstantsOfBlock(block), term -> term[3] = 1) do
      opposite := TransposedMat(parts[term[2]]{M.columns}{M.rows});
      value := Sum(ListN(M.parts[term[1]], opposite, \*)) * term[4];
      trace := trace + block.index * QGUnits.TraceOf(block, value);
    od;
  fi;
  return trace * block.degree / block.group.size;
end;

# The coefficients of the central idempotent, along the listing.
QGUnits.CentralVectorOfBlock := block ->
    QGUnits.CentralCoefficientsOf(block){QGUnits.ClassNumbers(block.group)};

# The coefficients of the element with the matrix M, along the listing.
QGUnits.VectorOfMatrix := function(M)
  local block;
  block := M.block;
  if IsEmpty(M.rows) then
    return QGUnits.CentralVectorOfBlock(block) * M.scalar;
  elif not IsZero(M.scalar) then
    return QGUnits.CentralVectorOfBlock(block) * M.scalar
           + QGUnits.VectorOfMatrix(QGUnits.WithScalar(M, Zero(M.scalar)));
  fi;
  return QGUnits.VectorOfParts(block, QGUnits.AllParts(M));
end;

# For i in rows and j in columns(i), the expanded unit U[i][j].
QGUnits.ExpandedUnits := function(ring, block, rows, columns)
  if QGUnits.HasRationalUnits(block) then
    block := QGUnits.BlockOf(rec(factor := QGUnits.RationalFactor(block.component)));
  elif block.size = 1 then
    return [[QGUnits.FromVector(ring, QGUnits.CentralVectorOfBlock(block))]];
  fi;
  return List(QGUnits.TermsOfUnitsOf(block, rows, columns),
              row -> List(row, terms -> QGUnits.FromTerms(ring, terms)));
end;

# The element of the ring that is the sum of those with these matrices.
QGUnits.ExpandedMatrices := function(ring, matrices)
  local M, entry;
  if IsEmpty(matrices) then
    return Zero(ring);
  fi;
  M := matrices[1];
  if Length(matrices) = 1 and IsZero(M.scalar) and Length(M.rows) * Length(M.columns) = 1 then
    entry := List(M.parts, part -> part[1][1]);
    if IsOne(entry[1]) and Number(entry, IsZero) = Length(entry) - 1 then
      return QGUnits.ExpandedUnits(ring, M.block, M.rows, i -> M.columns)[1][1];
    fi;
  fi;
  return QGUnits.FromVector(ring, Sum(matrices, QGUnits.VectorOfMatrix));
end;
