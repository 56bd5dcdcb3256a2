# The way into the kernel, progress and memory, and the wrapper of every public function.

# The result of the kernel's call of that name, on a record of arguments.
QGUnits.Kernel := function(name, arguments)
  local outcome;
  # After Ctrl-C the outcome is empty and GAP enters its break loop; 'return;'
  # there repeats the call.
  while true do
    outcome := QGUnits.kernel.Call(name, arguments, InfoLevel(InfoQGUnits) > 0);
    QGUnits.kernel.CappedWorkspace();
    if outcome = fail then
      ErrorNoReturn("qgunits: the system has no more memory for this call; raise its cap ",
                    "(ulimit -v), or start GAP with a smaller pool (option -s) to leave ",
                    "the kernel more");
    elif IsBound(outcome.value) then
      return outcome.value;
    elif IsBound(outcome.malformed) then
      Info(InfoQGUnits, 2, outcome.error);
      ErrorNoReturn("qgunits: internal error in the step '", name, "'; please report it, ",
                    "with the group and the call");
    elif IsBound(outcome.error) then
      ErrorNoReturn("qgunits: ", outcome.error);
    fi;
  od;
end;

# The last stage; and in nanoseconds, when the running public call began, and when a
# stage was last shown at level 1.
QGUnits.progress := rec(stage := "working", start := fail, shown := 0);

# Tells of a stage: at level 2, or at level 1 once the call has run for two seconds,
# and then at most once a second.
QGUnits.Progress := function(parts...)
  local progress, now;
  if InfoLevel(InfoQGUnits) = 0 then
    return;
  fi;
  progress := QGUnits.progress;
  progress.stage := Concatenation(List(parts, String));
  now := NanosecondsSinceEpoch();
  if progress.start <> fail and now > progress.start + 2 * 10 ^ 9
      and now > progress.shown + 10 ^ 9 then
    progress.shown := now;
    Info(InfoQGUnits, 1, progress.stage);
  else
    Info(InfoQGUnits, 2, progress.stage);
  fi;
end;

# The kernel calls this with a new stage, and with fail every five seconds.
QGUnits.KernelProgress := function(stage)
  if stage = fail then
    Info(InfoQGUnits, 1, QGUnits.progress.stage, " ...");
  else
    QGUnits.Progress(stage);
  fi;
end;

# Calls the function, and restores the global random state however it ends.
QGUnits.KeepingRandomState := function(work, arguments)
  local twister, source, outcome;
  twister := State(GlobalMersenneTwister);
  source := State(GlobalRandomSource);
  outcome := CALL_WITH_CATCH(work, arguments);
  Init(GlobalMersenneTwister, twister);
  Init(GlobalRandomSource, source);
  if not outcome[1] then
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end;

# The same, from a fixed random state, so that the result is repeatable.
QGUnits.Repeatably := work -> QGUnits.KeepingRandomState(function()
  Reset(GlobalMersenneTwister, 1);
  Reset(GlobalRandomSource, 1);
  return work();
end, []);

# Does the work of a public function, which gets its arguments as one list.
QGUnits.AsPublicCall := function(work, arguments)
  local outer, outcome;
  QGUnits.kernel.CappedWorkspace();
  outer := QGUnits.progress.start;
  if outer = fail then
    QGUnits.progress.start := NanosecondsSinceEpoch();
    QGUnits.progress.stage := "working";
  fi;
  outcome := CALL_WITH_CATCH(QGUnits.KeepingRandomState, [work, [arguments]]);
  QGUnits.progress.start := outer;
  if not outcome[1] then
    JUMP_TO_CATCH(outcome[2]);
  fi;
  return outcome[2];
end;

QGUnits.Install := function(public, work)
  InstallGlobalFunction(public, {arguments...} -> QGUnits.AsPublicCall(work, arguments));
end;

# The component of the record with that name, computed on first use.
QGUnits.Remembered := function(record, name, compute)
  if not IsBound(record.(name)) then
    record.(name) := compute();
  fi;
  return record.(name);
end;

# Whether GAP's workspace can take so many more bytes under the system's cap on memory.
QGUnits.HasRoom := function(bytes)
  local ceiling;
  ceiling := QGUnits.kernel.CappedWorkspace();
  if ceiling = fail or 16 * bytes < ceiling then
    return true;
  fi;
  CollectGarbage(true);
  # The collector keeps a quarter for itself.
  return 4 * (bytes + 1024 * GasmanStatistics().full.livekb) < 3 * ceiling;
end;

# GAP's limit on its memory in bytes (options -o and -K). Only GASMAN has one.
QGUnits.MemoryLimit := function()
  local limits;
  if GAPInfo.KernelInfo.GC <> "GASMAN" then
    return infinity;
  fi;
  limits := Filtered([GasmanLimits().max, GasmanLimits().kill], kibibytes -> kibibytes > 0);
  return Minimum(Concatenation(1024 * limits, [infinity]));
end;

# Refuses an output of so many terms if it cannot fit in GAP's memory.
QGUnits.CheckMemory := function(terms, advice)
  local bytes, obstacle;
  bytes := 2 * GAPInfo.BytesPerVariable * terms;
  if bytes < 2 ^ 20 then
    return;
  elif not QGUnits.HasRoom(bytes) then
    obstacle := "more than the system's cap on memory leaves (ulimit -v)";
  elif bytes > QGUnits.MemoryLimit() then
    obstacle := Concatenation("above GAP's memory limit of ",
        String(QuoInt(QGUnits.MemoryLimit(), 2 ^ 20)), " MiB (option -o)");
  else
    return;
  fi;
  ErrorNoReturn("the output has about ", terms, " terms and needs ",
                QuoInt(bytes, 2 ^ 20), " MiB, ", obstacle, "; ", advice);
end;
