# Hasse invariants, and the indices that they give.

# The l-parts of the invariants, from a subgroup of the theorem of Brauer and Witt.
QGUnits.InvariantsAt := function(component, l)
  local subgroup, part;
  for subgroup in QGUnits.ElementarySubgroups(component.group, l) do
    QGUnits.Progress("the ", l, "-part of the index: a subgroup of order ",
                     Size(subgroup.get().group));
    part := QGUnits.Kernel("invariants",
        rec(character := QGUnits.Restriction(component, subgroup.get(), 1), primes := [l]));
    if part <> fail then
      return part;
    fi;
  od;
  return fail;
end;

# Pairs [p, invariant] for the character Values(component), with p = 0 at infinity.
QGUnits.Invariants := component -> QGUnits.Remembered(component, "invariants", function()
  local bound, primes, parts, pairs;
  # The index divides the degree and the number of roots of unity in the centre.
  bound := GcdInt(component.degree, component.centre.rootsOfUnity);
  primes := PrimeDivisors(bound);
  if IsEmpty(primes) then
    return [];
  elif IsBound(component.source) then
    return QGUnits.Invariants(component.source);
  elif component.group.size <= QGUnits.limits.indexSearch
      and not QGUnits.IsCover(component.group) then
    parts := [QGUnits.Kernel("invariants", rec(primes := primes, character :=
        QGUnits.ListedCharacter(component.group, QGUnits.Values(component), 1, component.centre)))];
  else
    parts := List(primes, l -> QGUnits.InvariantsAt(component, l));
  fi;
  if fail in parts then
    ErrorNoReturn("qgunits: internal error: no subgroup gives the local indices");
  fi;
  pairs := Concatenation(parts);
  return List(Set(pairs, pair -> pair[1]), p -> [p, QGUnits.ModuloOne(
      Sum(Filtered(pairs, pair -> pair[1] = p), pair -> pair[2]))]);
end);

QGUnits.ModuloOne := x -> (NumeratorRat(x) mod DenominatorRat(x)) / DenominatorRat(x);

QGUnits.IndexOverQ := component -> QGUnits.SchurIndexOf(QGUnits.RationalFactor(component));

QGUnits.LocalIndicesOverQ := function(component)
  local pairs;
  pairs := List(QGUnits.Invariants(component), pair -> [pair[1], DenominatorRat(pair[2])]);
  if not IsEmpty(pairs) and pairs[1][1] = 0 then
    Add(pairs, [infinity, Remove(pairs, 1)[2]]);
  fi;
  return pairs;
end;

# Installs a public function that reads the invariants. Where a component of QG knows them it
# only looks them up, which costs less than saving the random state.
QGUnits.InstallOnInvariants := function(public, work)
  InstallGlobalFunction(public, function(arguments...)
    if Length(arguments) = 1 and IsRationalSimpleComponent(arguments[1])
        and IsBound(arguments[1]!.summand.component.invariants) then
      return work(arguments[1]!.summand.factor);
    fi;
    return QGUnits.AsPublicCall(arguments -> work(QGUnits.SummandOver(arguments).factor),
                                arguments);
  end);
end;

QGUnits.InstallOnInvariants(SchurIndexOfSimpleComponent, QGUnits.SchurIndexOf);

QGUnits.InstallOnInvariants(LocalIndicesOfSimpleComponent, QGUnits.LocalIndicesOf);

QGUnits.InstallOnInvariants(MatrixSizeOfSimpleComponent,
    factor -> factor.degree / QGUnits.SchurIndexOf(factor));
