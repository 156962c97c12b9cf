# The learner fetched nothing while most of the lost work was on main. Its last tip is only the first parent of the server's
# trial merge for a pull request that was then closed.
id_value pulled_tip
learner pull
reported_work
open_request withdrawn
unreported_work
id_value old_tip
mark old-tip
trial_merge withdrawn

force_from_stale_clone
learner fetch
