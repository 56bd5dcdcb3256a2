# A simple factor of KG as a ring of matrices, for any coefficient field K: from elements of KG to
# their matrices and back, term by term or through expansion.gi. The representation is built only
# when a matrix or a coefficient needs it.

# The record of the summand's factor, with the matrix `size`, the Schur `index`, and a `number` that
# orders the factors of a group.
QGUnits.FactorOf := function(summand)
  local factor;
  factor := summand.factor;
  if not IsBound(factor.number) then
    factor.index := QGUnits.SchurIndexOf(factor);
    factor.size := factor.degree / factor.index;
    factor.number := QGUnits.Remembered(factor.group, "factorCount", {} -> 0) + 1;
    factor.group.factorCount := factor.number;
  fi;
  return factor;
end;

QGUnits.FactorOfComponent := component ->
    QGUnits.FactorOf(rec(factor := QGUnits.RationalFactor(component)));

QGUnits.ConstantsOf := factor -> QGUnits.Remembered(factor, "constants",
{} -> QGUnits.ConstantsOfSymbol(QGUnits.SymbolOf(factor)));

# Whether the factor is that of QG with more coefficients, and so has the same matrix units.
QGUnits.HasRationalUnits := factor -> Characteristic(factor.field) = 0
    and not QGUnits.IsRebased(factor) and QGUnits.IsOnlyFactor(factor)
    and factor.index = QGUnits.IndexOverQ(factor.component);

# The function that gives the parts for any element with no word, as Young's forms have one; or
# fail.
QGUnits.DirectParts := function(factor)
  if IsBound(factor.partsOf) then
    return factor.partsOf;
  elif QGUnits.IsRebased(factor) or Characteristic(factor.field) > 0
      or not QGUnits.IsLargeSymmetric(factor.group) then
    return fail;
  fi;
  return g -> QGUnits.NaturalMatrices(factor.component, [g]);
end;

QGUnits.PartsOfGenerators := function(factor)
  if QGUnits.DirectParts(factor) <> fail then
    return List(GeneratorsOfGroup(factor.group.given), QGUnits.DirectParts(factor));
  fi;
  return List(QGUnits.SimpleModule(factor).generators, QGUnits.PartsOfCoordinates);
end;

QGUnits.EvaluatedParts := function(factor, g)
  local evaluation;
  if IsOne(QGUnits.Copy(factor.group).into(g)) then
    return QGUnits.AllParts(QGUnits.ScalarMatrix(factor, One(factor.field)));
  elif QGUnits.DirectParts(factor) <> fail then
    return QGUnits.DirectParts(factor)(g);
  fi;
  evaluation := QGUnits.Remembered(factor, "evaluation", {} -> QGUnits.Evaluation(
      factor.group, QGUnits.ConstantsOf(factor), QGUnits.PartsOfGenerators(factor), factor.size));
  return QGUnits.PartsOfWord(evaluation, QGUnits.WordOf(factor.group, g));
end;

# The parts of the matrix of an element of the group.
QGUnits.PartsOfGroupElement := function(factor, g)
  local found;
  found := QGUnits.RememberedAmong(factor, "recent", old -> old.element = g,
      {} -> rec(element := g, parts := QGUnits.EvaluatedParts(factor, g)));
  if Length(factor.recent) > QGUnits.limits.recentElements then
    Remove(factor.recent, 1);
  fi;
  return found.parts;
end;

# The matrix of an expanded element of KG.
QGUnits.MatrixOfExpanded := function(factor, x)
  local terms, parts, k;
  terms := CoefficientsAndMagmaElements(x);
  if IsEmpty(terms) then
    return QGUnits.ScalarMatrix(factor, Zero(factor.field));
  elif Length(terms) = 2 and IsOne(terms[1]) then
    return QGUnits.ScalarMatrix(factor, terms[2]);
  elif QGUnits.IsListable(factor.group)
      and QGUnits.CostOfWords(factor, x) > QGUnits.CostOfPass(factor) then
    terms := QGUnits.ListedTerms(QGUnits.Listing(factor.group), x);
    return QGUnits.MatrixOfParts(factor, QGUnits.PartsOfListedTerms(factor, terms));
  fi;
  parts := QGUnits.AllParts(QGUnits.ScalarMatrix(factor, Zero(factor.field)));
  for k in [1, 3 .. Length(terms) - 1] do
    parts := ListN(parts, QGUnits.PartsOfGroupElement(factor, terms[k]),
                   {sum, part} -> sum + part * terms[k + 1]);
  od;
  return QGUnits.MatrixOfParts(factor, parts);
end;

# Costs count products of machine integers. This is that of a pass over the whole group that
# reads or writes a full matrix.
QGUnits.CostOfPass := factor -> factor.group.size * (200 + 4 * factor.dimension);

# And that of the matrix of x, term by term.
QGUnits.CostOfWords := {factor, x} ->
    QGUnits.TermCount(x) * (300000 + factor.dimension * (400 + 10 * factor.degree));

# The coefficient at g of the element with the matrix M.
QGUnits.CoefficientOfMatrix := function(M, g)
  local factor, trace, value, parts, term, opposite;
  factor := M.factor;
  trace := Zero(factor.field);
  if not IsZero(M.scalar) then
    value := QGUnits.Value(factor.component, QGUnits.Copy(factor.group).into(g ^ -1));
    trace := M.scalar * QGUnits.CentralValues(factor, [value])[1];
  fi;
  if not IsEmpty(M.rows) then
    parts := QGUnits.PartsOfGroupElement(factor, g ^ -1);
    # Of the basis of D, only 1 has a non-zero reduced trace.
    for term in Filtered(QGUnits.ConstantsOf(factor), term -> term[3] = 1) do
      opposite := TransposedMat(parts[term[2]]{M.columns}{M.rows});
      value := Sum(ListN(M.parts[term[1]], opposite, \*)) * term[4];
      trace := trace + factor.index * QGUnits.TraceOf(factor, value);
    od;
  fi;
  return trace / (factor.group.size / factor.degree);
end;

# The coefficients of the central idempotent, along the listing.
QGUnits.CentralVectorOf := factor ->
    QGUnits.CentralCoefficientsOf(factor){QGUnits.ClassNumbers(factor.group)};

# The coefficients of the element with the matrix M, along the listing.
QGUnits.VectorOfMatrix := function(M)
  local factor;
  factor := M.factor;
  if IsEmpty(M.rows) then
    return QGUnits.CentralVectorOf(factor) * M.scalar;
  elif not IsZero(M.scalar) then
    return QGUnits.CentralVectorOf(factor) * M.scalar
           + QGUnits.VectorOfMatrix(QGUnits.WithScalar(M, Zero(M.scalar)));
  fi;
  return QGUnits.VectorOfParts(factor, QGUnits.AllParts(M));
end;

# For i in rows and j in columns(i), the expanded unit U[i][j]. The identity of a factor needs no
# module; a rational division algebra keeps its own, which bears out its index.
QGUnits.ExpandedUnits := function(ring, factor, rows, columns)
  if factor.degree = 1 or factor.size = 1 and not QGUnits.HasRationalUnits(factor) then
    return [[QGUnits.FromVector(ring, QGUnits.CentralVectorOf(factor))]];
  elif QGUnits.HasRationalUnits(factor) then
    factor := QGUnits.FactorOfComponent(factor.component);
  fi;
  return List(QGUnits.TermsOfUnits(factor, QGUnits.Listing(factor.group).elements, rows, columns),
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
      return QGUnits.ExpandedUnits(ring, M.factor, M.rows, i -> M.columns)[1][1];
    fi;
  fi;
  return QGUnits.FromVector(ring, Sum(matrices, QGUnits.VectorOfMatrix));
end;
