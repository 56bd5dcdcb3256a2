# Normal elements and coboundaries, for an extension of abelian fields that the user gives.

# The field for the kernel, GAP's automorphisms with the identity first, the
# powers of roots of unity that they are, and their positions.
QGUnits.Extension := function(E, F)
  local generators, field, group, images, extension, known;
  if not (IsField(E) and IsAbelianNumberField(E) and IsCyclotomicCollection(E)) then
    ErrorNoReturn("the 1st argument <E> must be an abelian number field");
  elif not (IsField(F) and IsCyclotomicCollection(F) and IsSubset(E, F)) then
    ErrorNoReturn("the 2nd argument <F> must be a subfield of <E>");
  fi;
  field := rec(conductor := Conductor(E), stabiliser := GaloisStabilizer(E));
  if Lcm(field.conductor, 2) > QGUnits.limits.conductor then
    ErrorNoReturn("the conductor is ", field.conductor, ", and the limit on the conductor is ",
                  QGUnits.limits.conductor);
  elif DegreeOverPrimeField(E) > QGUnits.limits.extensionDegree * DegreeOverPrimeField(F) then
    ErrorNoReturn("the limit on the degree of <E> over <F> is ", QGUnits.limits.extensionDegree);
  fi;
  group := GaloisGroup(AsField(F, E));
  generators := GeneratorsOfField(E);
  # Automorphisms are told apart by their images: GAP cannot compare all of them.
  images := s -> List(generators, x -> x ^ s);
  extension := rec(field := field, group := group, automorphisms := ShallowCopy(AsList(group)));
  extension.units := List(List(extension.automorphisms, images),
      moved -> First([1 .. field.conductor],
                     u -> GcdInt(u, field.conductor) = 1 and GaloisCyc(generators, u) = moved));
  SortParallel(extension.units, extension.automorphisms);
  known := List(extension.automorphisms, images);
  extension.position := function(s)
    if not (IsGeneralMapping(s) and Source(s) = E and images(s) in known) then
      ErrorNoReturn("the argument must be an element of GaloisGroup(AsField(F, E))");
    fi;
    return Position(known, images(s));
  end;
  return extension;
end;

QGUnits.Install(NormalElementOfExtension, function(arguments)
  local extension;
  QGUnits.CheckCount(arguments, [2], "(E, F)");
  extension := QGUnits.Extension(arguments[1], arguments[2]);
  return QGUnits.Kernel("normalElement",
                        rec(field := extension.field, automorphisms := extension.units));
end);

QGUnits.Install(CoboundaryOfFactorSet, function(arguments)
  local extension, group, tau, table, found;
  QGUnits.CheckCount(arguments, [3], "(E, F, tau)");
  extension := QGUnits.Extension(arguments[1], arguments[2]);
  group := extension.automorphisms;
  tau := arguments[3];
  if not (IsFunction(tau) and NumberArgumentsFunction(tau) in [-3, -2, -1, 2]) then
    ErrorNoReturn("the 3rd argument <tau> must be a function of two automorphisms");
  fi;
  table := List(group, t -> List(group, s -> CallFuncListWrap(tau, [s, t])));
  if not ForAll(Concatenation(table),
      x -> Length(x) = 1 and IsCyc(x[1]) and x[1] <> 0 and x[1] in arguments[1]) then
    ErrorNoReturn("the 3rd argument <tau> is no factor set: its values must be ",
                  "non-zero elements of <E>");
  fi;
  found := QGUnits.Kernel("coboundary", rec(field := extension.field,
      automorphisms := extension.units, table := List(table, Concatenation)));
  if IsBound(found.defect) then
    ErrorNoReturn("the 3rd argument <tau> is no factor set: tau(r*s, t) * tau(r, s)^t = ",
                  "tau(r, s*t) * tau(s, t) fails where r, s, t raise roots of unity to ",
                  "the powers ", extension.units{Reversed(found.defect)});
  elif found.solution = fail then
    return fail;
  fi;
  return s -> found.solution[extension.position(s)];
end);
