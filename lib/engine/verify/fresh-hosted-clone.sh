# Replaces the workspace with what someone with their own Git has: a clone of the server's origin, and nothing else.
set -e
address=$(git remote get-url origin)
folder=$PWD
cd
find . -mindepth 1 -delete
git clone -q "$address" "$folder"
