# The learner pulled some of the lost work and only fetched the rest, so the last old tip is in the reflog of origin/main
# alone. That reflog has a second forced update, which took the unwanted feature off on purpose.
pick undone_when before after

merge_and_take_off() {
  open_request withdrawn
  merge_request withdrawn
  id_value unwanted_tip
  learner fetch
  git reset -q --hard HEAD^
  learner fetch
}

if [[ $undone_when == before ]]; then merge_and_take_off; fi
reported_work
id_value pulled_tip
learner pull
unreported_work
id_value old_tip
mark old-tip
learner fetch

force_from_stale_clone
learner fetch
if [[ $undone_when == after ]]; then merge_and_take_off; fi
