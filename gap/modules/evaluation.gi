# The matrix of any element of a group, from those of the generators, as a short word of products.
#
# The entries lie in an algebra over the cyclotomics, whose first basis element is 1. Its
# constants are the [i, j, k, c] for which the product of basis elements i and j has the
# coefficient c at k. A matrix is held as its parts: the matrices of the coefficients of each
# basis element. Dense matrices are written on a basis over Q, and multiplied in the kernel.

# Beyond its tables of small fields, GAP multiplies integers far quicker than residues.
QGUnits.ProductOverCentre := function(A, B)
  local integers;
  if not IsZmodpZObjLarge(A[1][1]) or Length(B) <= QGUnits.limits.smallMatrix then
    return A * B;
  fi;
  integers := M -> List(M, row -> List(row, Int));
  return List(integers(A) * integers(B), row -> List(row, x -> ZmodnZObj(FamilyObj(A[1][1]), x)));
end;

QGUnits.ProductOfParts := function(constants, left, right)
  local product, used, term;
  if Length(left) = 1 then
    return [QGUnits.ProductOverCentre(left[1], right[1])];
  fi;
  product := List(left, part -> NullMat(Length(part), Length(right[1][1])));
  used := List([left, right], parts -> List(parts, part -> not IsZero(part)));
  for term in constants do
    if used[1][term[1]] and used[2][term[2]] then
      product[term[3]] := product[term[3]] + term[4] * (left[term[1]] * right[term[2]]);
    fi;
  od;
  return product;
end;

# An arithmetic turns parts into its own form and back, and multiplies a list of such forms.
QGUnits.CyclotomicArithmetic := constants -> rec(into := IdFunc, back := IdFunc,
    product := factors -> Iterated(factors, {x, y} -> QGUnits.ProductOfParts(constants, x, y)));

# A list, cut into so many rows.
QGUnits.RowsOfList := {list, count} -> List([0 .. count - 1] * Length(list) / count,
                                            skipped -> list{skipped + [1 .. Length(list) / count]});

# The matrix in which each entry x is replaced by the matrix block(x).
QGUnits.Substituted := function(M, block)
  local blocks;
  blocks := QGUnits.RowsOfList(QGUnits.ImagesOfDistinct(Concatenation(M), block), Length(M));
  return ListX(blocks, [1 .. Length(blocks[1][1])],
               {row, k} -> Concatenation(List(row, B -> B[k])));
end;

# The kernel takes a matrix as `rows`, each with the coordinates of one entry after another.
QGUnits.RowsOfParts := function(parts)
  if Length(parts) = 1 then
    return parts[1];
  fi;
  return List(QGUnits.CoordinatesOfParts(parts), Concatenation);
end;

QGUnits.PartsOfRows := {rows, count} -> List([1 .. count],
    k -> List(rows, row -> row{[k, k + count .. k + Length(row) - count]}));

# So many parts, where each coordinate in the rows is written on a basis of the centre.
QGUnits.PartsOnBasis := function(rows, count, basis)
  local parts;
  parts := QGUnits.PartsOfRows(rows, count * Length(basis));
  return List([0 .. count - 1] * Length(basis),
              skipped -> Sum([1 .. Length(basis)], k -> parts[skipped + k] * basis[k]));
end;

QGUnits.KernelArithmetic := function(constants, dimension, field)
  local basis;
  basis := Basis(field);
  return rec(
    into := function(parts)
      local rows, denominator;
      rows := QGUnits.RowsOfParts(parts);
      if Length(basis) > 1 then
        rows := QGUnits.Substituted(rows, x -> [Coefficients(basis, x)]);
      fi;
      denominator := Lcm(List(Set(Concatenation(rows)), DenominatorRat));
      return rec(numerators := rows * denominator, denominator := denominator);
    end,
    back := x -> QGUnits.PartsOnBasis(x.numerators, dimension, BasisVectors(basis) / x.denominator),
    product := factors -> QGUnits.Kernel("productOfMatrices", rec(factors := factors,
        dimension := dimension, constants := constants, basis := BasisVectors(basis))));
end;

# The kernel serves rational matrices and dense ones, where the algebra is small beside them: its
# table of products has the cube of its dimension over Q.
QGUnits.ArithmeticFor := function(constants, matrices)
  local rows, size, numbers, terms, field;
  size := Minimum(List(matrices, parts -> Minimum(Length(parts[1]), Length(parts[1][1]))));
  if size > QGUnits.limits.smallMatrix and IsCyc(matrices[1][1][1][1]) then
    rows := Concatenation(Concatenation(matrices));
    numbers := Filtered(Union(Set(Concatenation(rows)), List(constants, Last)), x -> not IsRat(x));
    terms := Maximum(List(rows, row -> Length(row) - Length(Positions(row, 0))));
    if IsEmpty(numbers) or terms > QGUnits.limits.smallMatrix then
      field := Field(Concatenation([1], numbers));
      if DegreeOverPrimeField(field) * RootInt(Length(matrices[1])) <= (size / 2) ^ 2 then
        return QGUnits.KernelArithmetic(constants, Length(matrices[1]), field);
      fi;
    fi;
  fi;
  return QGUnits.CyclotomicArithmetic(constants);
end;

# The parts of the product of some matrices, from theirs.
QGUnits.ProductOfAll := function(constants, factors)
  local arithmetic;
  arithmetic := QGUnits.ArithmeticFor(constants, factors);
  return arithmetic.back(arithmetic.product(List(factors, arithmetic.into)));
end;

QGUnits.CyclotomicProduct := matrices ->
    QGUnits.ProductOfAll([[1, 1, 1, 1]], List(matrices, M -> [M]))[1];

# What is needed to evaluate words, given the parts of the generators' matrices, which have that
# many rows. The matrices of the letters are kept.
QGUnits.Evaluation := {group, constants, generators, size} ->
    rec(group := group, constants := constants, generators := generators, size := size,
        letters := []);

# The parts of the matrix of a word.
QGUnits.PartsOfWord := function(evaluation, word)
  local arithmetic, letters, definitions, missing, letter, parts;
  if IsEmpty(word) then
    parts := List([1 .. Last(evaluation.constants)[1]],
                  k -> NullMat(evaluation.size, evaluation.size));
    parts[1] := IdentityMat(evaluation.size);
    return parts;
  elif Length(word) = 1 and IsBound(evaluation.generators[word[1]]) then
    return evaluation.generators[word[1]];
  fi;
  arithmetic := QGUnits.Remembered(evaluation, "arithmetic",
      {} -> QGUnits.ArithmeticFor(evaluation.constants, evaluation.generators));
  letters := evaluation.letters;
  definitions := QGUnits.Words(evaluation.group).definitions;
  missing := Filtered(Set(word), letter -> not IsBound(letters[letter]));
  for letter in missing do
    if IsBound(definitions[letter]) then
      Append(missing, Filtered(Set(definitions[letter]),
                               other -> not (IsBound(letters[other]) or other in missing)));
    fi;
  od;
  for letter in SortedList(missing) do
    if IsBound(definitions[letter]) then
      letters[letter] := arithmetic.product(letters{definitions[letter]});
    else
      letters[letter] := arithmetic.into(evaluation.generators[letter]);
    fi;
  od;
  return arithmetic.back(arithmetic.product(letters{word}));
end;

# The function that gives the matrix of a word, from cyclotomic matrices of the generators.
QGUnits.ImagesOverCyclotomics := function(group, matrices, one)
  local evaluation;
  evaluation := QGUnits.Evaluation(group, [[1, 1, 1, 1]], List(matrices, M -> [M]), Length(one));
  return word -> QGUnits.PartsOfWord(evaluation, word)[1];
end;

# Between a matrix whose entries are lists of coordinates, and its parts.
QGUnits.PartsOfCoordinates := matrix -> List([1 .. Length(matrix[1][1])],
    k -> List(matrix, row -> List(row, entry -> entry[k])));

QGUnits.CoordinatesOfParts := parts -> List([1 .. Length(parts[1])],
    i -> TransposedMatMutable(List(parts, part -> part[i])));
