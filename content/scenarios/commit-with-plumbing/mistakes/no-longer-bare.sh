# misses: still-bare
# scores: 0%
# Gives the repository a working tree for good.
mkdir ~/checkout
git config core.bare false
git config core.worktree ~/checkout
git reset --hard
install -m 755 ~/incoming/{{job}} ~/checkout/jobs/{{slot}}/{{job}}
git add --all
git commit -m 'Add {{job}}'
