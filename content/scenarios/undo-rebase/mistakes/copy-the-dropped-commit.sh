# misses: branch-back
# scores: 0%
# All the work is there, under new ids.
old=$(git reflog --format='%h %gs' {{branch}} | grep -m 1 -A 1 '(finish)' | tail -n 1 | cut -d ' ' -f 1)
git cherry-pick "$(git rev-list --cherry-pick --right-only "HEAD...$old")"
