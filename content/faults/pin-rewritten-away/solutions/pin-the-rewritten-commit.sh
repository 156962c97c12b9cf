# Find the commit's twin in the rewritten history, and record that
cd {{library_path}}
# This reports a forced update, and the log says why.
git fetch
git log -4 origin/main
twin=$(git log --format=%H -F --grep="$(git log -1 --format=%s)" origin/main)
# Only the removed file differs.
git diff --stat HEAD "$twin"
git switch --detach "$twin"
cd -
git commit -am 'Pin the same opskit in its rewritten history'
{{land}}
