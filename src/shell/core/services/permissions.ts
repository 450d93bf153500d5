const MODULE_IDS = [
  'view',
  'calculatedColumn',
  'columnFilter',
  'gridFilter',
  'quickSearch',
  'customSort',
  'styledCell',
  'flashingCell',
  'alert',
  'export',
  'dashboard',
  'theme',
  'chart',
  'sharing',
  'cellNote',
] as const;

/** A part of the shell that the host can switch off, or give to some users only. */
export type ModuleIdsType = (typeof MODULE_IDS)[number];

/** `_view` lets a user see and use a module, and `_edit` also change it. `data_edit` lets a user change the rows. */
export type Permission = `${ModuleIdsType}_${'view' | 'edit'}` | 'data_edit';

/** One permission, or with a `*` several. */
type PermissionPattern = Permission | '*' | '*_view' | '*_edit';

/** Grants a permission, or with a leading `!` denies it. Any text is accepted, so that lists can come from a server. */
export type PermissionRule = PermissionPattern | `!${PermissionPattern}` | (string & {});

/** What one user may do. */
export interface UserAuth {
  /** Keys of `authRoles`. A role that is not there grants nothing. */
  roles?: readonly string[];
  /** Added to those of the roles. */
  permissions?: readonly PermissionRule[];
  /**
   * Decides each permission that no `!` denies. Returning undefined leaves it to the lists, and throwing denies it.
   * It is asked each time that the Provider renders.
   */
  checkPermission?: (permission: Permission) => boolean | undefined;
}

/** The person who uses the shell. */
export interface UserInfo {
  /** Identifies the user as the publisher of shared views. */
  userId?: string | number;
  /** The name that colleagues see. */
  userName?: string;
  /** Without it, the user may do everything. */
  auth?: UserAuth;
}

/** The props of `Adaptable.Provider` that say what the user may do. They may change while it is mounted. */
export interface AccessProps {
  /**
   * The modules that exist for every user: those to `include`, or all but those to `exclude`.
   * @default all modules
   */
  modules?: { include?: readonly ModuleIdsType[]; exclude?: readonly ModuleIdsType[] };
  /** Who the user is, and which roles and permissions they have. */
  userInfo?: UserInfo;
  /** The permissions of each role. */
  authRoles?: Readonly<Record<string, readonly PermissionRule[]>>;
}

function matches(pattern: string, permission: Permission): boolean {
  return pattern.startsWith('*') ? permission.endsWith(pattern.slice(1)) : pattern === permission;
}

/** Returns true for a permission that is granted, false for one that is denied, and otherwise undefined. */
function createJudge({ userInfo, authRoles = {} }: AccessProps): (name: Permission) => boolean | undefined {
  const { roles, permissions, checkPermission } = userInfo?.auth ?? {};
  const ofRoles = roles?.flatMap((role) => (Object.hasOwn(authRoles, role) ? authRoles[role] : []));
  const rules = [...(ofRoles ?? []), ...(permissions ?? [])];
  const denials = rules.filter((rule) => rule.startsWith('!')).map((rule) => rule.slice(1));
  // Lists that only deny are exceptions to "everything". Empty lists grant nothing.
  const onlyDenies = denials.length > 0 && denials.length === rules.length;
  const grants = onlyDenies || !(roles || permissions) ? ['*'] : rules;
  return (permission) => {
    if (denials.some((pattern) => matches(pattern, permission))) return false;
    try {
      const answer = checkPermission?.(permission);
      // A promise, which a host without types could return, must not count as a yes.
      if (answer !== undefined) return answer === true;
    } catch (error) {
      console.error(`gridshell: checkPermission threw an error, so ${permission} is denied.`, error);
      return false;
    }
    return grants.some((pattern) => matches(pattern, permission)) || undefined;
  };
}

/** Returns all that the user may do. Editing a module includes viewing it, so to deny viewing denies both. */
export function listPermissions(props: AccessProps): Permission[] {
  const { include = MODULE_IDS, exclude = [] } = props.modules ?? {};
  const judge = createJudge(props);
  const ofModules = MODULE_IDS.flatMap((id): Permission[] => {
    if (!include.includes(id) || exclude.includes(id)) return [];
    const mayView = judge(`${id}_view`);
    if (mayView !== false && judge(`${id}_edit`)) return [`${id}_view`, `${id}_edit`];
    return mayView ? [`${id}_view`] : [];
  });
  return judge('data_edit') ? [...ofModules, 'data_edit'] : ofModules;
}
