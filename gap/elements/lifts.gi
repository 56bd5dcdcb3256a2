# The lift of a block over a finite field: the representation over the centre F of its component of
# QG that reduces to the block's own. Its entries are small integers of F, and so are cheaper than
# their residues in an extension field or modulo a large prime.

# A block is lifted only if F has at most this degree, and its units have so many coefficients.
QGUnits.limits.liftedDegree := 8;
QGUnits.limits.liftedEntries := 2 ^ 16;

# From this prime on, the entries of a lift are shorter than their residues.
QGUnits.limits.liftedPrime := 2 ^ 15;

QGUnits.UsesLift := function(block)
  local p, degree;
  p := Characteristic(block.field);
  degree := block.component.centre.degree;
  return p > 0 and degree <= QGUnits.limits.liftedDegree
         and block.group.size * block.dimension >= QGUnits.limits.liftedEntries
         and (p >= QGUnits.limits.liftedPrime
              or degree < Length(block.exponents) * DegreeOverPrimeField(block.field))
         and QGUnits.Lift(block) <> fail;
end;

# The image of a matrix under a function that is dear, and so is called once for each entry.
QGUnits.MappedMatrix := function(M, map)
  local entries, images;
  entries := Set(Concatenation(M));
  images := List(entries, map);
  return List(M, row -> images{QGUnits.PositionsIn(entries, row)});
end;

# rec(generators, reduce): the lift's generators in coordinates, and the function that takes the
# coordinates of a matrix of QG's component to the parts of the block's. It is fail where the
# block's module is no such reduction.
QGUnits.Lift := block -> QGUnits.Remembered(block, "lift", function()
  local component, module, u, generators, isIntegral, reduce;
  if QGUnits.SchurIndex(block.component) > 1 then
    return fail;
  fi;
  component := block.component;
  module := QGUnits.SimpleModule(block);
  u := QGUnits.ConjugationInto(block);
  generators := QGUnits.CoordinatesOfGenerators(component);
  isIntegral := x -> DenominatorCyc(x) mod Characteristic(block.field) <> 0;
  reduce := M -> [QGUnits.MappedMatrix(M, x -> QGUnits.InCentre(block)(GaloisCyc(x[1], u)))];
  if not ForAll(Flat(generators), isIntegral)
      or List(generators, reduce) <> List(module.generators, QGUnits.PartsOfCoordinates) then
    return fail;
  fi;
  return rec(generators := List(generators, M -> List(M, row -> GaloisCyc(row, u))),
             reduce := reduce);
end);

# Whether the block is M_n(Q) with other coefficients, and too large to remember all its entries.
# It then goes between matrices and terms as that does, for each coordinate of the field in turn.
QGUnits.IsLargeRationalBlock := block -> block.component.centre.degree = 1
    and block.group.size * block.dimension > QGUnits.limits.rememberedEntries
    and QGUnits.SchurIndex(block.component) = 1
    and (Characteristic(block.field) = 0 or QGUnits.Lift(block) <> fail);

# The image of numbers of the block's field under a linear map that is given on lists of rationals.
QGUnits.ExtendedLinearly := function(block, numbers, map)
  local basis, integers, images, denominator;
  basis := QGUnits.PowerBasis(block.field);
  integers := QGUnits.IntegerCoordinates(basis, numbers);
  images := List(integers.coordinates, map);
  denominator := Lcm(List(images, QGUnits.Denominator));
  return QGUnits.NumbersOfCoordinates(basis, images * denominator,
                                      denominator * integers.denominator);
end;

QGUnits.RowsOfList := {list, n} -> List([0 .. n - 1], i -> list{i * n + [1 .. n]});

# For a large rational block, as QGUnits.PartsFromOrbits and QGUnits.VectorFromOrbits.
QGUnits.PartsFromRationals := function(block, terms)
  local entries;
  entries := QGUnits.ExtendedLinearly(block, QGUnits.Coefficients(terms), function(coefficients)
    local rational;
    rational := ShallowCopy(terms);
    rational{[2, 4 .. Length(terms)]} := coefficients;
    return Flat(QGUnits.CoordinatesOfTerms(block.component, rational));
  end);
  return [QGUnits.RowsOfList(entries, block.size)];
end;

QGUnits.VectorFromRationals := M -> QGUnits.ExtendedLinearly(M.block,
    Concatenation(QGUnits.AllParts(M)[1]), entries -> QGUnits.VectorOfCoordinates(M.block.component,
        QGUnits.CoordinatesOfParts([QGUnits.RowsOfList(entries, M.block.size)])));

# The element of a ring over a finite field to which these rational terms reduce.
QGUnits.ReducedTerms := function(ring, terms)
  local one, table;
  one := One(LeftActingDomain(ring));
  table := QGUnits.MappedMatrix([QGUnits.Coefficients(terms)],
                                x -> NumeratorRat(x) * one / DenominatorRat(x))[1];
  return QGUnits.FromTerms(ring, QGUnits.kernel.Terms(QGUnits.Support(terms),
      PlainListCopy([1 .. Length(table)]), QGUnits.TableOfCoefficients(ring, table)));
end;
