# The simple module over a finite field, by reduction of the representation over D.
#
# As a rule the matrices are integral at the prime and a, b are units there. Then D reduces to a
# matrix algebra, whose simple module is put into each entry. Otherwise the rows D^n get an
# invariant lattice, and a simple submodule is cut from its reduction.

# The rows v, v X, ..., v X^(count - 1).
QGUnits.KrylovRows := function(v, X, count)
  local rows;
  rows := [v];
  while Length(rows) < count do
    Add(rows, Last(rows) * X);
  od;
  return rows;
end;

# A vector that generates a simple submodule, or fail. If X is cyclic on the simple module, of
# that dimension, then any eigenvector serves.
QGUnits.EigenvectorOfRankOne := function(L, X, v, dimension)
  local rows, f, linear;
  rows := QGUnits.KrylovRows(v, X, dimension + 1);
  f := QGUnits.OnlyRelation(rows);
  if f = fail then
    return fail;
  fi;
  linear := QGUnits.HalfOfFactors(L, [Zero(L), One(L)], f);
  if Length(linear) <> 2 then
    return fail;
  fi;
  return QGUnits.Cofactor(f, linear) * rows{[1 .. dimension]};
end;

# The action on a simple submodule, where the matrices over L act as on some copies of one
# absolutely simple module of that dimension. The submodule is checked to be invariant.
QGUnits.SimpleSubmodule := function(residues, matrices, dimension)
  local source, below, scalar, pool, element, v, basis, pivots, columns, inverse, actions;
  source := RandomSource(IsMersenneTwister, 1);
  below := BasisVectors(CanonicalBasis(residues.base));
  scalar := {} -> residues.element(List(residues.basis.vectors, x ->
      List(below, y -> Random(source, 1, Characteristic(y))) * below));
  pool := ShallowCopy(matrices);
  element := function()
    local X;
    X := Sum(pool, M -> scalar() * M);
    Add(pool, X * Random(source, pool) + scalar() * One(X));
    return Last(pool);
  end;
  pivots := [];
  while Length(pivots) < dimension do
    v := QGUnits.EigenvectorOfRankOne(residues.field, element(), List(pool[1], row -> scalar()),
                                      dimension);
    if v <> fail then
      basis := QGUnits.KrylovRows(v, element(), dimension);
      pivots := PositionsProperty(SemiEchelonMat(basis).heads, head -> head <> 0);
    fi;
  od;
  columns := M -> List(M, row -> row{pivots});
  inverse := columns(basis) ^ -1;
  actions := List(matrices, M -> basis * columns(M) * inverse);
  if List(actions, M -> M * basis) <> List(matrices, M -> basis * M) then
    ErrorNoReturn("qgunits: internal error: a submodule over a finite field failed its check");
  fi;
  return actions;
end;

# Conjugates of the matrices of a finite group that are integral at the prime. A row with a pole
# takes the place of the basis vector at which its pole is worst, and so enlarges the lattice.
QGUnits.IntegralAtPrime := function(residues, matrices)
  local row, orders, pivot, exchange;
  exchange := function(M)
    M := ShallowCopy(M);
    M[pivot] := row * M;
    return List(M, function(old)
      local factor, new;
      factor := old[pivot] / row[pivot];
      new := old - factor * row;
      new[pivot] := factor;
      return new;
    end);
  end;
  while true do
    row := First(Concatenation(matrices), row -> ForAny(row, x -> residues.poleOrder(x) > 0));
    if row = fail then
      return matrices;
    fi;
    orders := List(row, residues.poleOrder);
    pivot := PositionMaximum(orders);
    matrices := List(matrices, exchange);
  od;
end;

# The images of the basis of D over the residue field, each as one row, for units a and b.
QGUnits.ReducedSymbol := function(residues, symbol)
  local m, generators;
  m := symbol.index;
  generators := QGUnits.MultiplicationMatrices(symbol, IdFunc){[2, m + 1]};
  generators := QGUnits.SimpleSubmodule(residues,
      List(generators, M -> List(M, row -> List(row, residues.embedding))), m);
  return ListX([0 .. m - 1], [0 .. m - 1],
               {y, x} -> Concatenation(generators[1] ^ x * generators[2] ^ y));
end;

QGUnits.ModuleOverFiniteField := function(factor, symbol, generators)
  local residues, p, reduced, integral, splitting, module;
  residues := QGUnits.CentreRecord(factor);
  p := Characteristic(factor.field);
  reduced := M -> List(M, row -> List(row, residues.embedding));
  integral := numbers -> ForAll(numbers, x -> IsInt(x) or DenominatorCyc(x) mod p <> 0);
  if symbol.zeta <> E(symbol.index) then
    splitting := QGUnits.CoprimeSplitting(symbol, factor.component.centre, symbol.index);
    generators := QGUnits.Substituted(generators, QGUnits.ImagesOfBasis(symbol, splitting), 1);
    symbol := splitting.symbol;
  fi;
  module := rec(index := 1, a := One(residues.field), b := One(residues.field),
                alpha := One(residues.field));
  if ForAll(generators, M -> ForAll(M, row -> ForAll(row, integral)))
      and integral([symbol.a, symbol.b])
      and not IsZero(residues.embedding(symbol.a * symbol.b)) then
    module.generators := List(generators, M -> List(M, reduced));
    if symbol.index > 1 then
      module.generators := QGUnits.Substituted(module.generators,
          QGUnits.ReducedSymbol(residues, symbol), symbol.index);
    fi;
    return module;
  fi;
  generators := QGUnits.IntegralAtPrime(residues, QGUnits.OverCentre(symbol, generators));
  generators := List(generators, reduced);
  if symbol.index > 1 then
    generators := QGUnits.SimpleSubmodule(residues, generators, factor.degree);
  fi;
  module.generators := List(generators, M -> List(M, row -> List(row, x -> [x])));
  return module;
end;
