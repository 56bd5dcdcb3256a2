# An isomorphism from D tensored with an extension L of its centre onto M_r(D').
#
# A `symbol` is rec(index, a, b, zeta, alpha): the algebra with i^m = a, j^m = b and
# j i = zeta i j for m = index, and a cyclotomic m-th root alpha of a. A splitting of it is
# rec(symbol, i, j): the symbol of D', with zeta = E(m'), and the images of i and j, as
# r by r matrices in coordinates.

# The matrix whose entry [k][l] is replaced by the matrix block(M[k][l]).
QGUnits.Blocks := function(M, block)
  local rows, row, blocks, k;
  rows := [];
  for row in M do
    blocks := List(row, block);
    for k in [1 .. Length(blocks[1])] do
      Add(rows, Concatenation(List(blocks, B -> B[k])));
    od;
  od;
  return rows;
end;

# The matrices over the centre by which the basis of D multiplies D: on the right if
# `sides` is IdFunc, and on the left if it is Reversed.
QGUnits.MultiplicationMatrices := function(symbol, sides)
  local all;
  all := [1 .. symbol.index ^ 2];
  return List(all, factor -> List(all, function(k)
    local pair, product, row;
    pair := sides([k, factor]);
    product := QGUnits.BasisProduct(symbol.index, symbol.a, symbol.b, pair[1], pair[2]);
    row := ListWithIdenticalEntries(Length(all), 0);
    row[product[1]] := product[2];
    return row;
  end));
end;

# For matrices in coordinates, the matrices over the centre by which they act on the rows D^n.
QGUnits.OverCentre := function(symbol, matrices)
  local basis;
  if symbol.index = 1 then
    return List(matrices, M -> List(M, Concatenation));
  fi;
  basis := QGUnits.MultiplicationMatrices(symbol, IdFunc);
  return List(matrices, M -> QGUnits.Blocks(M, entry ->
      Sum(PositionsProperty(entry, x -> x <> 0), k -> entry[k] * basis[k], 0 * basis[1])));
end;

# The automorphism over the base that multiplies alpha by the root of unity.
QGUnits.KummerAutomorphism := {top, base, alpha, root} -> First(
    QGUnits.Kernel("fusion", rec(centre := top, field := base)).galoisGroup,
    u -> GaloisCyc(alpha, u) = root * alpha);

# Matrices [I, J] over a field that splits the symbol. With E = field(alpha) of degree k, they
# act on m / k copies of E: I by the roots of a, and J by a shift that is semilinear where it
# wraps round, with a factor of norm b.
QGUnits.SplitSymbol := function(symbol, field)
  local top, k, copies, u, factor, basis, matrixOf, i, j, t, range;
  if symbol.index = 1 then
    return [[[symbol.a]], [[symbol.b]]];
  elif symbol.alpha = fail then
    ErrorNoReturn("splitting this component's division algebra over the given field needs ",
                  "an abelian maximal subfield of it, and none was found");
  fi;
  top := QGUnits.Adjoined(field, [symbol.alpha]);
  k := top.degree / field.degree;
  copies := symbol.index / k;
  u := QGUnits.KummerAutomorphism(top, field, symbol.alpha, symbol.zeta ^ -copies);
  factor := QGUnits.Kernel("solveNorm", rec(field := top, automorphism := u, norm := symbol.b));
  basis := QGUnits.RelativeBasis(QGUnits.FieldOf(top), QGUnits.FieldOf(field));
  matrixOf := map -> List(basis.vectors, x -> basis.coefficients(map(x)));
  range := t -> t * k + [1 .. k];
  i := NullMat(symbol.index, symbol.index);
  j := NullMat(symbol.index, symbol.index);
  for t in [0 .. copies - 1] do
    i{range(t)}{range(t)} := matrixOf(x -> x * symbol.alpha * symbol.zeta ^ t);
    if t + 1 < copies then
      j{range(t)}{range(t + 1)} := IdentityMat(k);
    else
      j{range(t)}{range(0)} := matrixOf(x -> factor * GaloisCyc(x, u));
    fi;
  od;
  return [i, j];
end;

# The splitting where the new index m' is prime to r = m / m'. Then D is the tensor product of
# the algebra of i^r and j^r, which stays a division algebra, and that of i^m' and j^m'.
QGUnits.CoprimeSplitting := function(symbol, field, index)
  local m, r, power, v, split, image;
  m := symbol.index;
  r := m / index;
  power := function(exponent)
    if symbol.alpha = fail then
      return fail;
    fi;
    return symbol.alpha ^ exponent;
  end;
  v := First([1 .. index], v -> symbol.zeta ^ (r * r * v) = E(index));
  split := QGUnits.SplitSymbol(rec(index := r, a := symbol.a, b := symbol.b, alpha := power(index),
                                   zeta := symbol.zeta ^ (index ^ 2)), field);
  # A generator g, with g^m = parameter, is (g^step)^x (g^m')^y over a power of the parameter.
  image := function(matrix, parameter, step, stride)
    local x, y, unit;
    x := First([0 .. index - 1], x -> (step * x - 1) mod index = 0);
    y := First([0 .. r - 1], y -> (step * x + index * y - 1) mod m = 0);
    unit := IdentityMat(index ^ 2)[stride * x + 1] / parameter ^ ((step * x + index * y - 1) / m);
    return List(matrix ^ y, row -> List(row, entry -> entry * unit));
  end;
  return rec(symbol := rec(index := index, a := symbol.a, b := symbol.b ^ v, alpha := power(r)),
             i := image(split[1], symbol.a, r, 1),
             j := image(split[2], symbol.b, r * v, index));
end;

# A matrix T with u(X) T = T X for both generators X of a split symbol of that degree.
QGUnits.SemilinearIntertwiner := function(generators, u, m)
  local position, T, X, inverse, term, k;
  for position in [1 .. m] do
    T := NullMat(m, m);
    T[1][position] := 1;
    for X in generators do
      inverse := GaloisCyc(X, u) ^ -1;
      term := T;
      for k in [2 .. m] do
        term := inverse * term * X;
        T := T + term;
      od;
    od;
    if not IsZero(T) then
      return T;
    fi;
  od;
end;

# The splitting for any new index. Over a cyclic field L(beta) of that degree the symbol has
# a simple module; what commutes with it there, over L, is D': beta, and a semilinear map t.
QGUnits.CyclicSplitting := function(symbol, field, index, cyclic)
  local m, u, generators, T, orbit, smaller, basis, v, inverse, coordinates, image;
  m := symbol.index;
  u := QGUnits.KummerAutomorphism(cyclic.field, field, cyclic.root, E(index));
  generators := QGUnits.SplitSymbol(symbol, cyclic.field);
  T := QGUnits.SemilinearIntertwiner(generators, u, m);
  orbit := function(v)
    local images;
    images := [v];
    while Length(images) <= index do
      Add(images, GaloisCyc(Last(images), u) * T);
    od;
    return images;
  end;
  smaller := QGUnits.Kernel("smallerParameter", rec(centre := field, degree := index,
      alpha := cyclic.root, b := Last(orbit(IdentityMat(m)[1]))[1]));
  T := smaller.factor * T;
  basis := [];
  for v in IdentityMat(m) do
    if RankMat(Concatenation(basis, [v])) > Length(basis) then
      Append(basis, orbit(v){[1 .. index]});
    fi;
  od;
  inverse := basis ^ -1;
  coordinates := x -> List([0 .. index - 1], k -> Sum([0 .. index - 1],
      l -> GaloisCyc(x / cyclic.root ^ k, u ^ l)) / index);
  image := X -> List(basis{[1, index + 1 .. m - index + 1]} * X * inverse, row ->
      List([0, index .. m - index], l -> Concatenation(List(row{l + [1 .. index]}, coordinates))));
  return rec(symbol := rec(index := index, a := cyclic.root ^ index, b := smaller.b,
                           alpha := cyclic.root),
             i := image(generators[1]), j := image(generators[2]));
end;

# The images of the basis i^x j^y under a splitting, each as one row of all its coordinates.
# The relations of i and j are checked: they make the map an isomorphism, since D is simple.
QGUnits.ImagesOfBasis := function(symbol, splitting)
  local m, step, actions, one, powers, images, k;
  m := symbol.index;
  step := splitting.symbol.index ^ 2;
  actions := QGUnits.OverCentre(splitting.symbol, [splitting.i, splitting.j]);
  one := One(actions[1]){[1, step + 1 .. Length(actions[1]) - step + 1]};
  powers := [one];
  for k in [1 .. m] do
    Add(powers, Last(powers) * actions[1]);
  od;
  images := powers{[1 .. m]};
  for k in [1 .. m ^ 2] do
    Add(images, images[k] * actions[2]);
  od;
  if Last(powers) <> symbol.a * one or images[m ^ 2 + 1] <> symbol.b * one
      or images[m + 1] * actions[1] <> symbol.zeta * powers[2] * actions[2] then
    ErrorNoReturn("qgunits: internal error: a splitting of a division algebra failed its check");
  fi;
  return List(images{[1 .. m ^ 2]}, Concatenation);
end;

# A cyclic extension of least degree of a field of the kernel's that splits a component of QG:
# rec(field, root), with a root that generates it and has its power of that degree in the base.
# It lies in base(alpha) if it can.
QGUnits.CyclicSplittingField := function(component, base, alpha)
  local indices, found;
  indices := QGUnits.ExtendedIndices(component, base);
  found := QGUnits.Kernel("splittingField", rec(
      centre := base,
      indices := List(Filtered(indices, pair -> IsInt(pair[1])),
                      pair -> rec(prime := pair[1], index := pair[2])),
      definite := ForAny(indices, pair -> pair[1] = infinity),
      alpha := alpha));
  if found = fail then
    ErrorNoReturn("this needs an abelian field of least degree that splits the component, ",
                  "and none was found");
  fi;
  return found;
end;

# The splitting over the centre of a component of KG, for a conjugate `symbol` of its D.
QGUnits.SplittingOfFactor := function(factor, symbol)
  local field, index;
  field := factor.fusion.centre;
  index := QGUnits.SchurIndexOf(factor);
  if GcdInt(index, symbol.index / index) = 1 then
    return QGUnits.CoprimeSplitting(symbol, field, index);
  fi;
  return QGUnits.CyclicSplitting(symbol, field, index,
      QGUnits.CyclicSplittingField(factor.component, field, symbol.alpha));
end;
