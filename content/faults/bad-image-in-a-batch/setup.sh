fill_window

pick bad_app $(cut -d ' ' -f 1 <<<"$new_versions")
read -r _ old new <<<"$(grep "^$bad_app " <<<"$new_versions")"
value old_version "$old"
value bad_version "$new"
value bad_file "$(folder_of "$bad_app" "$production")/kustomization.yaml"
value bad_commit "${promotion:0:7}"

harmful="$bad_app version=$new"
value restored "$bad_app version=$old"
value siblings "$(awk -v bad="$bad_app" '$1 != bad { print $1, "version=" $3 }' <<<"$new_versions")"
value rollback "git checkout $bad_commit^ -- $bad_file
echo '$bad_app $new' >> $skip_list"
