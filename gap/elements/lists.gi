# Immutable lists whose entries are made when they are asked for, and not kept.

QGUnits.IsOnDemand := NewRepresentation("QGUnits.IsOnDemand", IsComponentObjectRep, []);

# Whether so many terms fit in GAP's memory, beside what is there.
QGUnits.FitsInMemory := function(terms)
  local bytes, limit;
  bytes := 2 * GAPInfo.BytesPerVariable * terms;
  limit := Minimum(QGUnits.MemoryLimit(), QGUnits.limits.output);
  if bytes > limit or bytes >= 2 ^ 20 and not QGUnits.HasRoom(bytes) then
    return false;
  elif 8 * bytes < limit or QGUnits.MemoryLimit() = infinity then
    return true;
  fi;
  CollectGarbage(true);
  return 9 / 8 * bytes + 1024 * GasmanStatistics().full.livekb < QGUnits.MemoryLimit();
end;

# The list of that length with the entries entry(k), which lie in the family.
QGUnits.ListOnDemand := function(family, length, entry)
  local filter;
  filter := QGUnits.IsOnDemand and IsDenseList and IsHomogeneousList and IsListDefault and IsFinite
            and IsSmallList;
  if HasElementsFamily(family) then
    filter := filter and IsTable;
  fi;
  return Objectify(NewType(CollectionsFamily(family), filter),
                   rec(length := length, entry := entry));
end;

# The n by n list of lists with the elements entry(i, j) of the ring.
QGUnits.SquareOnDemand := function(ring, n, entry)
  local family;
  family := QGUnits.Family(ring);
  return QGUnits.ListOnDemand(CollectionsFamily(family), n,
                              i -> QGUnits.ListOnDemand(family, n, j -> entry(i, j)));
end;

InstallMethod(Length, "for a list on demand", [IsList and QGUnits.IsOnDemand], SUM_FLAGS,
list -> list!.length);

InstallMethod(IsBound\[\], "for a list on demand", [IsList and QGUnits.IsOnDemand, IsPosInt],
{list, k} -> k <= list!.length);

InstallMethod(\[\], "for a list on demand", [IsList and QGUnits.IsOnDemand, IsPosInt],
function(list, k)
  if k > list!.length then
    ErrorNoReturn("the position ", k, " is out of range: it must lie in [1 .. ", list!.length, "]");
  fi;
  return QGUnits.KeepingRandomState(list!.entry, [k]);
end);

InstallOtherMethod(MatElm, "for a list on demand",
[IsList and QGUnits.IsOnDemand, IsPosInt, IsPosInt], SUM_FLAGS, {list, i, j} -> list[i][j]);

InstallOtherMethod(TraceMat, "for a list on demand", [IsTable and QGUnits.IsOnDemand], SUM_FLAGS,
list -> Sum([1 .. Length(list)], k -> list[k][k]));
