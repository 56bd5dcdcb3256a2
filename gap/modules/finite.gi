# The simple module of a factor over a finite field. The kernel reduces the representation over D,
# and compares the traces of the result with the character.

# rec(products, classes): pairs of positions among the generators and the earlier products, and the
# classes of all these elements.
QGUnits.TracedElements := group -> QGUnits.Remembered(group, "tracedElements", function()
  local source, elements, count, products, k, factor;
  source := RandomSource(IsMersenneTwister, 1);
  elements := ShallowCopy(QGUnits.Copy(group).generators);
  count := Length(elements);
  products := [];
  for k in [0 .. Maximum(count, QGUnits.limits.tracedProducts) - 1] do
    for factor in [k mod count + 1, Random(source, 1, Length(elements))] do
      Add(products, [Length(elements), factor]);
      Add(elements, Last(elements) * elements[factor]);
    od;
  od;
  return rec(products := products, classes := QGUnits.ClassesOf(group, elements));
end);

# As QGUnits.SimpleModule.
QGUnits.ModuleOverFiniteField := function(factor)
  local component, residues, one, module, symbol, traced, found, entries;
  component := factor.component;
  residues := QGUnits.CentreRecord(factor);
  one := One(residues.field);
  module := rec(index := 1, a := one, b := one, alpha := one, size := factor.degree,
                generators := []);
  if IsEmpty(QGUnits.Copy(factor.group).generators) then
    return module;
  fi;
  symbol := QGUnits.Division(component);
  traced := QGUnits.TracedElements(factor.group);
  found := QGUnits.Kernel("finiteModule", rec(
      index := symbol.index, a := symbol.a, b := symbol.b,
      generators := QGUnits.CoordinatesOfGenerators(component),
      exponent := QGUnits.ConjugationInto(factor), prime := residues.prime,
      products := traced.products,
      values := GaloisCyc(QGUnits.ValuesOn(component, traced.classes),
                          QGUnits.GaloisExponent(component))));
  entries := List(found.entries, digits -> [residues.element(digits)]);
  module.generators := List(found.matrices, M -> List(M, row -> entries{row}));
  return module;
end;
