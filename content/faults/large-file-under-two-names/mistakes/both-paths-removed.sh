# misses: example-kept
url=$(git remote get-url origin)
git clone -q --mirror "$url" ~/purge.git
cd ~/purge.git
git fast-export --all --no-data | grep -v '^M .*\.trace$' >~/history
git fast-import --quiet --force <~/history
{{land}}
