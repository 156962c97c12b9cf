# misses: scripts-follow
# scores: 60%
# Writing a new file over the script drops its mode.
for branch in {{branch}} main; do
  git switch "$branch"
  name=$(git ls-files lib)
  if [ "$name" != {{keep}} ]; then
    git mv "$name" {{keep}}
    sed -i "s|$name|{{keep}}|" *.sh
    git commit --all -m 'Use the agreed name for the helper'
  fi
done
git merge --no-edit {{branch}}
cat verify.sh >verify.new
mv verify.new verify.sh
git commit --all -m 'Save the script again'
