# Between the matrices of a simple factor of KG and coefficients along the listed group, for every
# field K. With the representation rho, the element that has the matrix X has at g the coefficient
# chi(1) / |G| * Tr(trd(X rho(g^-1))).
#
# The kernel has the module over the prime field, where an entry is a run of coordinates: on the
# basis of D over the centre, and within that on some `vectors` of the centre. It sums these
# coordinates by weights in K, and checks its result by the sums over the classes.

# A basis of the centre over the prime field: `vectors`, and the function `coefficients`. With some
# numbers, it is that of the least field that holds them, if GAP can tell that.
QGUnits.PrimeBasisOfCentre := function(factor, numbers...)
  local centre, basis;
  centre := QGUnits.CentreRecord(factor);
  if IsCyclotomicCollection(numbers) then
    basis := CanonicalBasis(Field(Rationals, numbers));
  elif Characteristic(factor.field) = 0 then
    basis := CanonicalBasis(QGUnits.FieldOf(factor.fusion.centre));
  elif IsFFECollection(numbers) then
    return QGUnits.PowerBasis(GF(Characteristic(factor.field), DegreeFFE(numbers)));
  else
    return rec(vectors := centre.primeVectors, coefficients := centre.digits);
  fi;
  return rec(vectors := BasisVectors(basis), coefficients := x -> Coefficients(basis, x));
end;

# The matrix by which one in coordinates acts on the rows D^n, over the subfield of the centre
# that has this basis.
QGUnits.OverSubfield := function(factor, basis, M)
  local positions, multiplication;
  positions := k -> (k - 1) * Length(basis.vectors) + [1 .. Length(basis.vectors)];
  multiplication := function(entry)
    local matrix, term, product;
    matrix := NullMat(Last(positions(Length(entry))), Last(positions(Length(entry))));
    for term in QGUnits.ConstantsOf(factor) do
      product := entry[term[2]] * term[4];
      if not IsZero(product) then
        matrix{positions(term[1])}{positions(term[3])} :=
            List(basis.vectors, x -> basis.coefficients(x * product));
      fi;
    od;
    return matrix;
  end;
  return QGUnits.Substituted(M, multiplication);
end;

# The other way: the parts of the matrix that acts so.
QGUnits.PartsOfAction := function(factor, basis, action)
  local one, rows;
  one := basis.coefficients(One(basis.vectors[1]));
  rows := List(QGUnits.RowsOfList(action, factor.size), some -> one * some{[1 .. Length(one)]});
  return QGUnits.PartsOnBasis(rows, factor.index ^ 2, basis.vectors);
end;

# Whether the factor's module is the kernel's own, a lattice or tables.
QGUnits.HasKernelModule := factor -> QGUnits.IsRational(factor) and not QGUnits.IsRebased(factor)
                                     and not IsBound(factor.component.source);

# rec(vectors, kernel): the reduced lattice over Q, and else the simple module, written over the
# prime field.
QGUnits.PrimeModule := factor -> QGUnits.Remembered(factor, "primeModule", function()
  local reduced, generators, numbers, basis, one;
  if QGUnits.HasKernelModule(factor)
      and not IsBound(QGUnits.Splitting(factor.component).branched) then
    reduced := QGUnits.Reduced(factor.component);
    return rec(vectors := reduced.centreBasis, kernel := rec(
        generators := reduced.generators, basis := reduced.basis, duals := reduced.duals));
  fi;
  generators := QGUnits.SimpleModule(factor).generators;
  numbers := Union(Concatenation(Concatenation(generators)));
  if factor.index > 1 then
    UniteSet(numbers, List(QGUnits.ConstantsOf(factor), Last));
  fi;
  basis := CallFuncList(QGUnits.PrimeBasisOfCentre, Concatenation([factor], numbers));
  QGUnits.CheckMemory((Length(generators) + 1)
                      * (factor.size * factor.index ^ 2 * Length(basis.vectors)) ^ 2,
                      "use CoefficientOfGroupElement(x, g) for single terms");
  one := KroneckerProduct([IdentityMat(factor.index ^ 2)[1]],
                          [basis.coefficients(One(basis.vectors[1]))]);
  return rec(vectors := basis.vectors, kernel := rec(
      generators := List(generators, M -> QGUnits.OverSubfield(factor, basis, M)),
      basis := KroneckerProduct(IdentityMat(factor.size), one),
      duals := IdentityMat(factor.size * Length(one[1]))));
end);

# Each element of a listed group as a product h t, with its cell in the table of these products.
QGUnits.Factorisation := group -> QGUnits.Remembered(group, "factorisation",
    {} -> QGUnits.Kernel("factorisation", rec(group := QGUnits.Listing(group).kernel)));

# A call on the factor's module, with further arguments.
QGUnits.CallOnModule := function(factor, name, arguments)
  arguments.characteristic := Characteristic(factor.field);
  arguments.module := QGUnits.PrimeModule(factor).kernel;
  arguments.factorisation := QGUnits.Factorisation(factor.group).factorisation;
  arguments.letters := QGUnits.Remembered(factor, "letters",
                                          {} -> QGUnits.Kernel("letters", arguments));
  return QGUnits.Kernel(name, arguments);
end;

# The weights of the entries x with these parts, one entry after another: the Tr(trd(x d)) for the
# d that the coordinates stand for. Of the basis of D, only 1 has a non-zero reduced trace.
QGUnits.Weights := function(factor, parts)
  local weights, term;
  weights := [];
  for term in Filtered(QGUnits.ConstantsOf(factor), term -> term[3] = 1) do
    weights[term[2]] := QGUnits.ImagesOfDistinct(parts[term[1]], x -> List(
        QGUnits.PrimeModule(factor).vectors,
        vector -> factor.index * QGUnits.TraceOf(factor, x * vector * term[4])));
  od;
  return Concatenation(Concatenation(TransposedMat(weights)));
end;

# rec(arguments, basis): the kernel's request for elements with these weights, whose sums over the
# classes are known; and the basis on which it gives their coefficients.
QGUnits.ExpansionRequest := function(factor, weights, sums)
  local group, listed, basis;
  group := factor.group;
  listed := QGUnits.Listing(group).kernel;
  weights := weights * Inverse(group.size / factor.degree * One(factor.field));
  basis := QGUnits.PowerBasisFor(factor.field, Concatenation(weights, sums));
  return rec(basis := basis, arguments := rec(
      weights := QGUnits.Coordinates(basis, weights), sums := QGUnits.Coordinates(basis, sums),
      cells := QGUnits.Factorisation(group).inverseCells, classes := QGUnits.ClassNumbers(group),
      inverseGenerators := QGUnits.Remembered(group, "inverseGenerators",
          {} -> List(listed.actions, action -> Position(action, listed.identity)))));
end;

QGUnits.IsTabulated := factor -> QGUnits.HasKernelModule(factor)
                                 and not QGUnits.IsReduced(factor.component);

# For i in rows and j in columns(i), the sorted terms [g, coefficient, ...] of U[i][j]. The
# `elements` are those of the listed group, or stand for them.
QGUnits.TermsOfUnits := function(factor, elements, rows, columns)
  if QGUnits.IsTabulated(factor) then
    return QGUnits.tabulatedForm.termsOfUnits(factor.component, elements, rows, columns);
  fi;
  return QGUnits.TermsOfRequest(factor, elements, rows, columns, QGUnits.Remembered(factor,
      "unitRequest", {} -> QGUnits.ExpansionRequest(factor, QGUnits.Weights(factor,
          List(QGUnits.ElementaryMatrix(factor, 1, 1).parts, part -> part[1])),
          QGUnits.ClassSumsOfUnit(factor))));
end;

# The same for their multiples by the element of D whose request this is.
QGUnits.TermsOfRequest := function(factor, elements, rows, columns, request)
  local units, terms, batch, tables, table;
  units := List(rows, i -> rec(row := i, columns := columns(i)));
  terms := [];
  for batch in QGUnits.Batches(units, Length(units[1].columns) * Length(elements),
                               QGUnits.limits.expandedTerms) do
    request.arguments.units := batch;
    for tables in QGUnits.CallOnModule(factor, "expandUnits", ShallowCopy(request.arguments)) do
      table := QGUnits.TableOfCoefficients(
          QGUnits.NumbersOfCoordinates(request.basis, tables.coordinates));
      Add(terms, List(tables.points, points -> QGUnits.kernel.Terms(elements, points, table)));
    od;
  od;
  return terms;
end;

# The sums over the classes of the coefficients of an element with that reduced trace.
QGUnits.ClassSums := function(factor, trace)
  local u, values;
  u := QGUnits.ConjugationInto(factor) * QGUnits.GaloisExponent(factor.component);
  values := QGUnits.Remembered(factor, "classSums", {} -> QGUnits.CentreRecord(factor).reduced(
      ListN(GaloisCyc(QGUnits.Values(factor.component), -u),
            QGUnits.Classes(factor.group).sizes / factor.group.size, \*)));
  return QGUnits.ImagesOfDistinct(values, x -> QGUnits.TraceOf(factor, trace * x));
end;

# Those of U[1][1]: a share of the central idempotent's, if the size is invertible.
QGUnits.ClassSumsOfUnit := function(factor)
  if QGUnits.IsModular(factor.group, factor.field) then
    return QGUnits.ClassSums(factor, One(QGUnits.CentreOf(factor)));
  fi;
  return ListN(QGUnits.Classes(factor.group).sizes,
               QGUnits.CentralCoefficientsOf(factor) / (factor.size * One(factor.field)), \*);
end;

# The coefficients along the listing of the element whose matrix has these parts.
QGUnits.VectorOfParts := function(factor, parts)
  local request, tables;
  if QGUnits.IsTabulated(factor) then
    return QGUnits.tabulatedForm.vectorOfCoordinates(factor.component,
                                                     QGUnits.CoordinatesOfParts(parts));
  fi;
  request := QGUnits.ExpansionRequest(factor,
      QGUnits.Weights(factor, List(parts, part -> Concatenation(TransposedMat(part)))),
      QGUnits.ClassSums(factor, factor.index * TraceMat(parts[1])));
  tables := QGUnits.CallOnModule(factor, "expandMatrix", request.arguments);
  return QGUnits.NumbersOfCoordinates(request.basis, tables.coordinates){
      QGUnits.kernel.Unpacked(tables.points[1])};
end;

# The parts of the matrix of the element with these listed terms, in one pass over the group.
QGUnits.PartsOfListedTerms := function(factor, terms)
  local basis, cells, tables, entries;
  if QGUnits.IsTabulated(factor) then
    return QGUnits.PartsOfCoordinates(
        QGUnits.tabulatedForm.coordinatesOfTerms(factor.component, terms));
  fi;
  basis := QGUnits.PowerBasisFor(factor.field, QGUnits.Coefficients(terms));
  cells := QGUnits.Factorisation(factor.group).cells{QGUnits.Support(terms)};
  tables := NullMat(Length(basis.vectors), factor.group.size);
  tables{[1 .. Length(tables)]}{cells} := QGUnits.Coordinates(basis, QGUnits.Coefficients(terms));
  entries := QGUnits.NumbersOfCoordinates(basis,
      QGUnits.CallOnModule(factor, "matrixOfElement", rec(coordinates := tables)));
  return QGUnits.PartsOnBasis(QGUnits.RowsOfList(entries, factor.size), factor.index ^ 2,
                              QGUnits.PrimeModule(factor).vectors);
end;
