# misses: change-undone
# scores: 0%
git switch --create fix-stale-timetable
git revert --no-edit ':/{{subject}}'
git push --set-upstream origin fix-stale-timetable
