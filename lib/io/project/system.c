#include "io/project/system.h"

#include "io/read/words.h"

#include <inttypes.h>
#include <math.h>
#include <proj.h>
#include <proj_experimental.h>
#include <stdio.h>
#include <strings.h>

enum { COMPLAINT_BYTES = 300 };

static const double degree = M_PI / 180;
static const struct mdt_ellipsoid wgs84 = {6378137, 1 / 298.257223563};

/* The horizontal part, without heights. With `bare`, also without the wrapper that +towgs84 and
 * +nadgrids make. */
static PJ *horizontal_part(PJ_CONTEXT *context, const PJ *crs, bool bare)
{
    PJ_TYPE type = proj_get_type(crs);
    if (type != PJ_TYPE_COMPOUND_CRS && (type != PJ_TYPE_BOUND_CRS || !bare))
        return proj_clone(context, crs);
    PJ *inner = type == PJ_TYPE_BOUND_CRS ? proj_get_source_crs(context, crs)
                                          : proj_crs_get_sub_crs(context, crs, 0);
    PJ *part = inner ? horizontal_part(context, inner, bare) : NULL;
    proj_destroy(inner);
    return part;
}

/* Puts `crs` in that wrapper if the model has one, and uses it up. */
static PJ *bind_like(PJ_CONTEXT *context, PJ *crs, const PJ *model)
{
    if (!crs || proj_get_type(model) != PJ_TYPE_BOUND_CRS)
        return crs;
    PJ *hub = proj_get_target_crs(context, model);
    PJ *shift = proj_crs_get_coordoperation(context, model);
    PJ *bound = hub && shift ? proj_crs_create_bound_crs(context, crs, hub, shift) : NULL;
    proj_destroy(shift);
    proj_destroy(hub);
    proj_destroy(crs);
    return bound;
}

/* In metres or radians. */
static double unit_of(PJ_CONTEXT *context, const PJ *crs)
{
    double unit = 0;
    PJ *axes = proj_crs_get_coordinate_system(context, crs);
    if (axes)
        (void)proj_cs_get_axis_info(context, axes, 0, NULL, NULL, NULL, &unit, NULL, NULL, NULL);
    proj_destroy(axes);
    return unit;
}

static bool is_parameters(const char *definition)
{
    return (strstr(definition, "proj=") || strstr(definition, "init=")) && !strchr(definition, '[');
}

static PJ *create_from(PJ_CONTEXT *context, const char *start, const char *end)
{
    size_t size = strlen(start) + strlen(end) + 1;
    char *text = mdt_alloc(size, 1);
    (void)snprintf(text, size, "%s%s", start, end);
    PJ *object = proj_create(context, text);
    free(text);
    return object;
}

/* The number of a text such as "25832", "EPSG:25832" or "+init=epsg:25832 +no_defs", or else 0. */
static uint64_t epsg_number(const char *definition)
{
    static const char *const prefixes[] = {
        "", "EPSG:", "urn:ogc:def:crs:EPSG::", "+init=epsg:", "+init=esri:"};
    for (size_t i = 0; i < MDT_COUNT(prefixes); i++) {
        if (strncasecmp(definition, prefixes[i], strlen(prefixes[i])) != 0)
            continue;
        struct mdt_span rest = mdt_span_of(definition + strlen(prefixes[i]));
        uint64_t number = 0;
        bool plain = mdt_take_unsigned(&rest, &number);
        while (plain && mdt_skip_blanks(&rest))
            plain = mdt_word_in(mdt_take_field(&rest), "+no_defs +type=crs");
        if (plain)
            return number;
    }
    return 0;
}

/* Programs write Esri's numbers, such as 102100, as if they were EPSG's. A text of PROJ's own
 * parameters stands for an operation unless it says otherwise. */
static PJ *create_crs(PJ_CONTEXT *context, const char *definition)
{
    char number[24] = "";
    (void)snprintf(number, sizeof number, "%" PRIu64, epsg_number(definition));
    if (*number != '0')
        return create_from(context, "EPSG:", number) ?: create_from(context, "ESRI:", number);
    bool untyped = is_parameters(definition) && !strstr(definition, "type=crs");
    return create_from(context, definition, untyped ? " +type=crs" : "");
}

static char *copy_wkt(PJ_CONTEXT *context, const PJ *crs)
{
    const char *text =
        proj_as_wkt(context, crs, PJ_WKT2_2019, (const char *[]){"MULTILINE=NO", NULL});
    return text ? mdt_copy_text(text, strlen(text)) : NULL;
}

/* The definition is NULL if it no longer describes the system. */
static char *name_of(PJ_CONTEXT *context, const PJ *crs, const char *definition)
{
    const char *authority = proj_get_id_auth_name(crs, 0);
    char urn[128];
    if (definition && authority) {
        (void)snprintf(urn, sizeof urn, "urn:ogc:def:crs:%s::%s", authority,
                       proj_get_id_code(crs, 0));
        definition = urn;
    } else if (!definition || *definition != '+' || strpbrk(definition, "\r\n")) {
        return copy_wkt(context, crs);
    }
    return mdt_copy_text(definition, strlen(definition));
}

static void find_title(struct mdt_system *system, const PJ *bare, const char *definition)
{
    const char *authority = proj_get_id_auth_name(bare, 0);
    const char *code = proj_get_id_code(bare, 0);
    const char *name = proj_get_name(bare);
    if (authority && name)
        (void)snprintf(system->title, sizeof system->title, "%s:%s (%s)", authority, code, name);
    else
        (void)snprintf(
            system->title, sizeof system->title, "%s",
            name && !is_parameters(definition) && strcmp(name, "unknown") != 0 ? name : definition);
}

/* What PROJ cannot read as a code, as parameters, as WKT or as JSON, it looks for among the names
 * of its systems, where "foo" may find "Amersfoort". */
static bool is_guess(const PJ *crs, const char *definition)
{
    const char *code = proj_get_id_code(crs, 0);
    return code && !strpbrk(definition, "[{=") && !epsg_number(definition) &&
           !(strchr(definition, ':') && strstr(definition, code));
}

/* PROJ calls this with its reason for a failure. */
static void keep_complaint(void *complaint, int level, const char *text)
{
    (void)level;
    if (complaint && !*(char *)complaint)
        (void)snprintf(complaint, COMPLAINT_BYTES, " (%.280s)", text);
}

/* The Earth is no sphere. A map that is drawn from one, such as MODIS's, has latitudes that were
 * measured on the ellipsoid. */
static bool find_datum(struct mdt_system *system, const PJ *bare)
{
    PJ_CONTEXT *context = system->context;
    PJ *datum = proj_crs_get_horizontal_datum(context, bare);
    PJ *axes = proj_create_ellipsoidal_2D_cs(context, PJ_ELLPS2D_LONGITUDE_LATITUDE, NULL, 0);
    PJ *geodetic = proj_crs_get_geodetic_crs(context, bare);
    PJ *ellipsoid = proj_get_ellipsoid(context, bare);
    PJ *meridian = proj_get_prime_meridian(context, bare);
    double radius = 0;
    double inverse_flattening = 0;
    double unit = 0;
    if (datum && axes && geodetic && ellipsoid && meridian &&
        proj_ellipsoid_get_parameters(context, ellipsoid, &radius, NULL, NULL,
                                      &inverse_flattening) &&
        proj_prime_meridian_get_parameters(context, meridian, &system->prime_meridian, &unit, NULL))
        system->geographic = bind_like(
            context,
            proj_create_geographic_crs_from_datum(context, proj_get_name(geodetic), datum, axes),
            system->crs);
    system->prime_meridian *= unit / degree;
    if (inverse_flattening > 0)
        system->ellipsoid = (struct mdt_ellipsoid){radius, 1 / inverse_flattening};
    PJ *const made[] = {datum, axes, geodetic, ellipsoid, meridian};
    for (size_t i = 0; i < MDT_COUNT(made); i++)
        proj_destroy(made[i]);
    return system->geographic && fabs(radius / wgs84.radius - 1) < 0.01;
}

static bool take_area(struct mdt_system *system, const PJ *crs)
{
    struct mdt_area area;
    bool known = crs &&
                 proj_get_area_of_use(system->context, crs, &area.west, &area.south, &area.east,
                                      &area.north, NULL) &&
                 area.south >= -90;
    if (known)
        system->area = area;
    return known;
}

/* The WKT of a .prj file has no area, but may be known to PROJ by its name and parameters. */
static void find_area(struct mdt_system *system, const PJ *bare, const char *definition)
{
    enum { SAME_NAME_AND_DEFINITION = 90 };
    const char *name = proj_get_name(bare);
    if (take_area(system, bare) || !strchr(definition, '[') || !name ||
        strcmp(name, "unknown") == 0)
        return;
    int *confidence = NULL;
    PJ_OBJ_LIST *matches = proj_identify(system->context, bare, NULL, NULL, &confidence);
    if (matches && proj_list_get_count(matches) && confidence[0] >= SAME_NAME_AND_DEFINITION) {
        PJ *match = proj_list_get(system->context, matches, 0);
        (void)take_area(system, match);
        proj_destroy(match);
    }
    proj_int_list_destroy(confidence);
    proj_list_destroy(matches);
}

static bool look_up(struct mdt_system *system, const char *definition, bool in_metres,
                    struct mdt_error *error)
{
    PJ_CONTEXT *context = system->context;
    if (!proj_context_get_database_path(context))
        return MDT_FAIL(error, MDT_EXIT_SYSTEM,
                        "PROJ cannot find its proj.db: install its data, or set PROJ_DATA");
    char complaint[COMPLAINT_BYTES] = "";
    proj_log_func(context, complaint, keep_complaint);
    (void)proj_log_level(context, PJ_LOG_ERROR);
    PJ *whole = create_crs(context, definition);
    (void)proj_log_level(context, PJ_LOG_NONE);
    proj_log_func(context, NULL, keep_complaint);
    PJ *bare = whole && proj_is_crs(whole) ? horizontal_part(context, whole, true) : NULL;
    PJ_TYPE type = bare ? proj_get_type(bare) : PJ_TYPE_UNKNOWN;
    system->angular = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
    if (system->angular || type == PJ_TYPE_PROJECTED_CRS)
        system->crs = horizontal_part(context, whole, false);
    if (system->crs && find_datum(system, bare)) {
        double unit = unit_of(context, bare);
        system->degrees = system->angular && fabs(unit / degree - 1) < 1e-9;
        find_title(system, bare, definition);
        system->guessed = is_guess(whole, definition);
        find_area(system, bare, definition);
        if (in_metres && !system->angular && unit != 1) {
            PJ *other_units = system->crs;
            system->crs = bind_like(
                context, proj_crs_alter_cs_linear_unit(context, bare, "metre", 1, "EPSG", "9001"),
                other_units);
            proj_destroy(other_units);
            system->name = system->crs ? name_of(context, system->crs, NULL) : NULL;
        } else {
            system->name = name_of(context, whole, definition);
        }
    }
    proj_destroy(bare);
    proj_destroy(whole);
    return system->name ||
           MDT_FAIL(
               error, MDT_EXIT_USAGE,
               "PROJ knows no geographic or projected system of the Earth called \"%.200s\"%s: "
               "give a code such as EPSG:25832, a text that starts with +proj=, or WKT, such as "
               "the text of a .prj file",
               definition, complaint);
}

bool mdt_system_init(struct mdt_system *system, const char *definition, bool in_metres,
                     struct mdt_error *error)
{
    *system = (struct mdt_system){.context = proj_context_create(),
                                  .title = "WGS 84",
                                  .angular = true,
                                  .degrees = true,
                                  .ellipsoid = wgs84,
                                  .area = {-180, -90, 180, 90}};
    if (!system->context)
        return MDT_FAIL(error, MDT_EXIT_SYSTEM, "out of memory");
    (void)proj_log_level(system->context, PJ_LOG_NONE);
    (void)proj_context_set_enable_network(system->context, 0);
    proj_context_use_proj4_init_rules(system->context, definition && is_parameters(definition));
    return !definition || look_up(system, definition, in_metres, error);
}

bool mdt_system_resolve(struct mdt_system *system, struct mdt_error *error)
{
    return system->crs || look_up(system, "EPSG:4326", false, error);
}

void mdt_system_release(struct mdt_system *system)
{
    proj_destroy(system->crs);
    proj_destroy(system->geographic);
    if (system->context)
        proj_context_destroy(system->context);
    free(system->name);
    *system = (struct mdt_system){0};
}

static bool is_on_wgs84(const struct mdt_system *system)
{
    if (!system->crs)
        return true;
    PJ *ellipsoid = proj_get_ellipsoid(system->context, system->geographic);
    PJ *datum = proj_crs_get_horizontal_datum(system->context, system->geographic);
    double inverse_flattening = 0;
    bool sphere = ellipsoid &&
                  proj_ellipsoid_get_parameters(system->context, ellipsoid, NULL, NULL, NULL,
                                                &inverse_flattening) &&
                  inverse_flattening == 0;
    const char *name = datum ? proj_get_name(datum) : NULL;
    bool named = name && mdt_span_has(mdt_span_of(name), "World Geodetic System 1984");
    proj_destroy(datum);
    proj_destroy(ellipsoid);
    return (sphere || named) && system->prime_meridian == 0;
}

char *mdt_name_on_datum(const struct mdt_system *system, const char *projection)
{
    char text[256];
    (void)snprintf(text, sizeof text, "%s +datum=WGS84 +units=m", projection);
    if (is_on_wgs84(system))
        return mdt_copy_text(text, strlen(text));
    PJ_CONTEXT *context = system->context;
    PJ *model = create_crs(context, text);
    PJ *base = horizontal_part(context, system->geographic, true);
    PJ *crs =
        bind_like(context, model && base ? proj_crs_alter_geodetic_crs(context, model, base) : NULL,
                  system->crs);
    char *name = crs ? copy_wkt(context, crs) : NULL;
    proj_destroy(crs);
    proj_destroy(base);
    proj_destroy(model);
    return name;
}
