# The simple module of a component of KG, from the representation over D of its component of QG.

# The conjugate under u of a component's division algebra, as a symbol.
QGUnits.ConjugateSymbol := function(component, u)
  local division, m, alpha;
  m := QGUnits.SchurIndex(component);
  if m = 1 then
    return rec(index := 1, a := 1, b := 1, zeta := 1, alpha := 1);
  fi;
  division := QGUnits.Division(component);
  alpha := division.alpha;
  if alpha <> fail then
    alpha := GaloisCyc(alpha,
                       QGUnits.LiftedExponent(u, component.centre.conductor, Conductor(alpha)));
  fi;
  return rec(index := m, a := GaloisCyc(division.a, u), b := GaloisCyc(division.b, u),
             zeta := E(m) ^ u, alpha := alpha);
end;

# Matrices in coordinates, with each entry replaced by its image of size r. The images of the
# basis are given, each as one row of all its coordinates.
QGUnits.Substituted := function(matrices, images, r)
  local count, places;
  count := Length(images[1]) / r ^ 2;
  places := List([0 .. r - 1], k -> List([0 .. r - 1], l -> (k * r + l) * count + [1 .. count]));
  return List(matrices, M -> QGUnits.Blocks(M, function(entry)
    local image;
    image := entry * images;
    return List(places, row -> List(row, place -> image{place}));
  end));
end;

QGUnits.ModuleOverNumberField := function(factor, symbol, generators)
  local splitting, module;
  if symbol.index = 1 then
    return rec(index := 1, a := 1, b := 1, alpha := 1, generators := generators);
  fi;
  splitting := QGUnits.SplittingOfFactor(factor, symbol);
  module := splitting.symbol;
  module.generators := QGUnits.Substituted(generators, QGUnits.ImagesOfBasis(symbol, splitting),
                                           symbol.index / module.index);
  return module;
end;

# rec(index, a, b, alpha), the division algebra; `generators`, matrices of that `size` over it,
# in coordinates. They afford the conjugate of the canonical character under ConjugationInto.
QGUnits.SimpleModule := factor -> QGUnits.Remembered(factor, "module", function()
  local component, u, generators, symbol, module;
  if IsFFECollection(factor.field) then
    return QGUnits.ModuleOverFiniteField(factor);
  fi;
  component := factor.component;
  u := QGUnits.ConjugationInto(factor);
  generators := QGUnits.CoordinatesOfGenerators(component);
  if u <> 1 then
    generators := List(generators, M -> List(M, row -> GaloisCyc(row, u)));
  fi;
  symbol := QGUnits.ConjugateSymbol(component, u);
  module := QGUnits.ModuleOverNumberField(factor, symbol, generators);
  module.size := factor.degree / module.index;
  return module;
end);

QGUnits.DivisionAlgebraOfFactor := factor -> QGUnits.Remembered(factor, "algebra", function()
  local module;
  if QGUnits.SchurIndexOf(factor) = 1 then
    return QGUnits.CentreOf(factor);
  fi;
  module := QGUnits.SimpleModule(factor);
  return QGUnits.SymbolAlgebra(QGUnits.CentreOf(factor), module.index, module.a, module.b);
end);
