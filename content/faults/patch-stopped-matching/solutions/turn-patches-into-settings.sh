# Check each patch of the promotion against the build, and replace the dead ones with settings
for patch in $(git log -1 --format= --name-only --diff-filter=A --grep={{work}}); do
  folder=$(dirname $patch)
  lines=$(awk '$2 == "name:" { key = $3 } $1 == "value:" { gsub(/"/, ""); print key "=" $2 }' $patch)
  if kustomize build $folder | grep "name: ${lines%%=*}"; then continue; fi
  echo "$lines" >> $folder/{{settings_file}}
  git rm $patch
  sed -i "/path: $(basename $patch)/{N;N;N;d;}" $folder/kustomization.yaml
done
git commit -am 'Replace the patches for {{work}}, which matched nothing, with settings'
{{land}}
