# The entries of rho(g) for all g at once, for a block over a field other than Q.
#
# The module is written over the prime field, where an entry of D is a run of `width` numbers.
# The kernel gives the images of one basis vector, that is row j of every rho(g): its distinct
# entries, and for each column i the position among them of the entry [j][i] of rho(g^-1).
# These lists of positions are packed.

# A block remembers its rows if they have at most so many entries in all.
QGUnits.limits.rememberedEntries := 2 ^ 22;

# An integral basis of an abelian number field: `vectors`, and the function `coordinates`.
QGUnits.RationalBasis := function(field)
  local basis;
  basis := CanonicalBasis(field);
  return rec(vectors := BasisVectors(basis), coefficients := x -> Coefficients(basis, x));
end;

# The same for the centre of a block over its prime field.
QGUnits.PrimeBasisOfCentre := function(block)
  local basis, below;
  if Characteristic(block.field) = 0 then
    return QGUnits.RationalBasis(QGUnits.CentreOfBlock(block));
  fi;
  basis := QGUnits.BasisOfCentre(block);
  below := QGUnits.PowerBasis(block.field);
  return rec(vectors := ListX(basis.vectors, below.powers, \*),
             coefficients := x -> Concatenation(List(basis.coefficients(x), below.coordinates)));
end;

# The matrix over the prime field by which an entry multiplies D on the right.
QGUnits.RightMultiplication := function(block, basis, entry)
  local positions, matrix, term, product;
  positions := k -> (k - 1) * Length(basis.vectors) + [1 .. Length(basis.vectors)];
  matrix := NullMat(Last(positions(Length(entry))), Last(positions(Length(entry))));
  for term in QGUnits.ConstantsOfBlock(block) do
    product := entry[term[2]] * term[4];
    if not IsZero(product) then
      matrix{positions(term[1])}{positions(term[3])} :=
          List(basis.vectors, x -> basis.coefficients(x * product));
    fi;
  od;
  return matrix;
end;

# The matrix over a subfield of the centre by which a matrix in coordinates acts on the rows D^n.
QGUnits.OverSubfield := function(block, basis, M)
  local entries, images;
  entries := Set(Concatenation(M));
  images := List(entries, entry -> QGUnits.RightMultiplication(block, basis, entry));
  return QGUnits.Blocks(M, entry -> images[POSITION_SORTED_LIST(entries, entry)]);
end;

# The module that the kernel is to work in: its `characteristic` and `generators`, the `basis` of
# their entries over the prime field, and the `vectors` of the centre that this basis stands for.
QGUnits.WorkingModule := function(block)
  local basis;
  if not QGUnits.UsesLift(block) then
    basis := QGUnits.PrimeBasisOfCentre(block);
    return rec(characteristic := Characteristic(block.field), basis := basis,
               generators := QGUnits.SimpleModule(block).generators, vectors := basis.vectors);
  fi;
  basis := QGUnits.RationalBasis(QGUnits.Centre(block.component));
  return rec(characteristic := 0, basis := basis, generators := QGUnits.Lift(block).generators,
             vectors := List(basis.vectors, QGUnits.InCentre(block)));
end;

# rec(kernel, vectors, one, rows): the arguments of the call "orbitOfVector" but for the vector;
# what the numbers of an entry are the coefficients of, and those of 1; and the rows known so far.
QGUnits.PrimeModule := block -> QGUnits.Remembered(block, "primeModule", function()
  local module, listing, entries, images, matrices, denominator;
  module := QGUnits.WorkingModule(block);
  listing := QGUnits.Listing(block.group);
  entries := Set(Concatenation(Concatenation(module.generators)));
  images := List(entries, entry -> QGUnits.RightMultiplication(block, module.basis, entry));
  denominator := QGUnits.Denominator(Concatenation(Concatenation(images)));
  images := images * denominator;
  matrices := List(module.generators,
      M -> QGUnits.Blocks(M, entry -> images[POSITION_SORTED_LIST(entries, entry)]));
  return rec(vectors := module.vectors, rows := [],
             one := module.basis.coefficients(One(module.basis.vectors[1])),
             kernel := rec(group := listing.kernel, matrices := matrices,
                           characteristic := module.characteristic, denominator := denominator,
                           width := Length(module.vectors) * block.index ^ 2,
                           elements := QGUnits.InversePositions(listing)));
end);

# The position in the listing of the inverse of each element.
QGUnits.InversePositions := listing -> QGUnits.Remembered(listing, "inversePositions",
{} -> QGUnits.Kernel("inversePositions", rec(group := listing.kernel)));

# Row j of all rho(g^-1): rec(entries, denominator, points).
QGUnits.RowOfAllMatrices := function(block, j)
  local module, call, row;
  module := QGUnits.PrimeModule(block);
  if IsBound(module.rows[j]) then
    return module.rows[j];
  fi;
  call := ShallowCopy(module.kernel);
  call.vector := ListWithIdenticalEntries(block.size * call.width, 0);
  call.vector{(j - 1) * call.width + [1 .. Length(module.one)]} := module.one;
  row := QGUnits.Kernel("orbitOfVector", call);
  if block.group.size * block.dimension <= QGUnits.limits.rememberedEntries then
    module.rows[j] := row;
  fi;
  return row;
end;

# For the entry x of a matrix, what it adds to a coefficient for each of the row's entries d:
# chi(1) / |G| * Tr(trd(x d)).
QGUnits.TracesWithEntries := function(block, x, row)
  local vectors, weights, term;
  vectors := QGUnits.PrimeModule(block).vectors;
  weights := [];
  for term in Filtered(QGUnits.ConstantsOfBlock(block), term -> term[3] = 1) do
    weights[term[2]] := List(vectors,
                             vector -> QGUnits.TraceOf(block, x[term[1]] * vector * term[4]));
  od;
  weights := Concatenation(weights) * (block.degree * block.index)
             * Inverse(block.group.size * row.denominator * One(block.field));
  return QGUnits.CombinedEntries(row, 0, weights);
end;

QGUnits.VectorFromOrbits := function(M)
  local vector, j, row, i, entry;
  vector := Zero(M.block.field);
  for j in [1 .. Length(M.columns)] do
    row := QGUnits.RowOfAllMatrices(M.block, M.columns[j]);
    for i in [1 .. Length(M.rows)] do
      entry := List(M.parts, part -> part[i][j]);
      if not IsZero(entry) then
        vector := vector + QGUnits.TracesWithEntries(M.block, entry, row){
            QGUnits.kernel.Unpacked(row.points[M.rows[i]])};
      fi;
    od;
  od;
  return vector;
end;

# As QGUnits.ExpandedUnits.
QGUnits.UnitsFromOrbits := function(ring, block, rows, columns)
  local listing, one, wanted, units, j, row, table, k;
  listing := QGUnits.Listing(block.group);
  one := List(QGUnits.ElementaryMatrix(block, 1, 1).parts, part -> part[1][1]);
  wanted := List(rows, columns);
  units := List(rows, i -> []);
  for j in Union(wanted) do
    row := QGUnits.RowOfAllMatrices(block, j);
    table := QGUnits.TableOfCoefficients(ring, QGUnits.TracesWithEntries(block, one, row));
    for k in PositionsProperty(wanted, some -> j in some) do
      units[k][Position(wanted[k], j)] := QGUnits.FromTerms(ring,
          QGUnits.kernel.Terms(listing.elements, row.points[rows[k]], table));
    od;
  od;
  return units;
end;

# The parts of the matrix of the element with these listed terms.
QGUnits.PartsFromOrbits := function(block, terms)
  local positions, coefficients, vectors, parts, j, row, k, table;
  positions := QGUnits.InversePositions(QGUnits.Listing(block.group)){QGUnits.Support(terms)};
  coefficients := QGUnits.Coefficients(terms);
  vectors := QGUnits.PrimeModule(block).vectors;
  parts := List([1 .. block.index ^ 2], k -> []);
  for j in [1 .. block.size] do
    row := QGUnits.RowOfAllMatrices(block, j);
    for k in [1 .. Length(parts)] do
      table := QGUnits.CombinedEntries(row, (k - 1) * Length(vectors), vectors / row.denominator);
      parts[k][j] := List(row.points,
          points -> table{QGUnits.kernel.Unpacked(points){positions}} * coefficients);
    od;
  od;
  return parts;
end;

# For each entry of the row, the combination of the weights by its numbers after the offset.
QGUnits.CombinedEntries := {row, offset, weights} -> Sum([1 .. Length(weights)],
    k -> List(row.entries, entry -> entry[offset + k]) * weights[k]);
