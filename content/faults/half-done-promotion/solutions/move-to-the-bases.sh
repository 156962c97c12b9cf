# See what landed while the promotion waited, and make that the default everywhere
promotion=$(git log -1 --format=%H --grep={{work}} -- {{production_folder}})
merge=$(git rev-list --merges --parents $promotion..main | awk -v tip=$promotion '$3 == tip { print $1 }')
git log --stat $promotion..$merge^
for file in $(git diff --name-only $promotion...$merge^); do
  line=$(git diff $promotion...$merge^ -- $file | sed -n 's/^+\([A-Z]\)/\1/p')
  base=$(dirname $file)/$(sed -n '/^resources:/{n;s/ *- //p;}' $(dirname $file)/kustomization.yaml)
  sed -i "s/^${line%%=*}=.*/$line/" $base/{{settings_file}}
  sed -i "/^$line\$/d" $file
done
git commit -am 'Make the follow-ups to {{work}} the default'
{{land}}
