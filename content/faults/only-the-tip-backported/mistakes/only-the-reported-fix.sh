# misses: other-fix-whole
git switch {{line}}
git cherry-pick -m 1 {{bug_merge}}
git push origin {{line}}
