# The division algebra of a component. It has the basis i^x j^y, at position x + m y + 1, with
# i^m = a, j^m = b and j i = E(m) i j.

QGUnits.IsInDivisionAlgebra := NewCategory("QGUnits.IsInDivisionAlgebra", IsSCAlgebraObj);
QGUnits.IsMatrixOverDivisionAlgebra :=
    CategoryCollections(CategoryCollections(QGUnits.IsInDivisionAlgebra));

# The product of two basis elements, as [position, coefficient].
QGUnits.BasisProduct := function(m, a, b, k, l)
  local x, y;
  x := ([k, l] - 1) mod m;
  y := List([k, l] - 1, p -> QuoInt(p, m));
  return [Sum(x) mod m + m * (Sum(y) mod m) + 1,
          E(m) ^ (y[1] * x[2]) * a ^ QuoInt(Sum(x), m) * b ^ QuoInt(Sum(y), m)];
end;

# The [k, l, position, coefficient] of all products of two basis elements of D.
QGUnits.ConstantsOfSymbol := function(symbol)
  local all;
  all := [1 .. symbol.index ^ 2];
  return ListX(all, all, {k, l} -> Concatenation(
      [k, l], QGUnits.BasisProduct(symbol.index, symbol.a, symbol.b, k, l)));
end;

QGUnits.SymbolAlgebra := function(F, m, a, b)
  local symbol, table, term, names, filter, D;
  symbol := rec(index := m, a := a, b := b);
  table := EmptySCTable(m ^ 2, 0);
  for term in QGUnits.ConstantsOfSymbol(symbol) do
    SetEntrySCTable(table, term[1], term[2], term{[4, 3]});
  od;
  filter := QGUnits.IsInDivisionAlgebra and IsAssociativeElement and IsZDFRE;
  if m = 2 then
    names := ["e", "i", "j", "k"];
    filter := filter and IsQuaternion;
  else
    names := List([1, 2], g -> Concatenation(["", "ij"{[g]}],
        List([2 .. m - 1], x -> Concatenation("ij"{[g]}, String(x)))));
    names := ListX(names[2], names[1], {j, i} -> Concatenation(i, j));
    names[1] := "e";
  fi;
  D := AlgebraByStructureConstantsArg(Concatenation([F, table], names), filter);
  D!.symbol := symbol;
  SetIsAssociative(D, true);
  SetOne(D, GeneratorsOfAlgebra(D)[1]);
  SetOne(ElementsFamily(FamilyObj(D)), One(D));
  SetFilterObj(D, IsAlgebraWithOne and IsDivisionRing);
  SetGeneratorsOfAlgebraWithOne(D, GeneratorsOfAlgebra(D));
  SetGeneratorsOfDivisionRing(D, GeneratorsOfAlgebra(D));
  if m = 2 then
    SetName(D, Concatenation("<quaternion algebra (", String(a), ", ", String(b),
                             ") over ", String(F), ">"));
  else
    SetName(D, Concatenation("<cyclic algebra over ", String(F), " with i^", String(m),
        " = ", String(a), ", j^", String(m), " = ", String(b), ", j*i = ", String(E(m)), "*i*j>"));
  fi;
  return D;
end;

# rec(index, a, b, alpha), where alpha is a cyclotomic root of a, or fail.
QGUnits.Division := component -> QGUnits.Remembered(component, "division", function()
  local symbol, alpha;
  if QGUnits.IndexOverQ(component) = 1 then
    return rec(index := 1, a := 1, b := 1, alpha := 1);
  fi;
  symbol := QGUnits.FormOfRepresentation(component).symbol(component);
  alpha := symbol.alpha;
  if alpha = fail and IsInt(symbol.a) and AbsInt(symbol.a) < 10 ^ 4 then
    alpha := Sqrt(symbol.a);
  fi;
  return rec(index := QGUnits.IndexOverQ(component), a := symbol.a, b := symbol.b, alpha := alpha);
end);
