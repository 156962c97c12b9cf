# misses: own-commits
git switch -c clean origin/main
git cherry-pick $(git rev-list --reverse {{old_staging}}..{{follow_up}}) origin/{{feature_branch}} || true
git restore --ours {{notes}}
git show CHERRY_PICK_HEAD:{{notes}} | tail -n 1 >>{{notes}}
git add {{notes}}
git cherry-pick --continue
git push --force origin HEAD:{{feature_branch}}
