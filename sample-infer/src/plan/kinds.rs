//! The kinds of value that a name can stand for.
//!
//! `sample-core` has a writer of the same name for each, and does not build without it. The order
//! of a list has no bearing on any value.

/// Declares an enum, and a macro that calls another with its variants.
macro_rules! kinds {
    ($(#[$doc:meta])* $name:ident, $list:ident: $($kind:ident)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[allow(missing_docs, reason = "each is described beside its writer")]
        pub enum $name {
            /// The name says nothing of this sort.
            #[default]
            Unknown,
            $($kind),*
        }

        impl $name {
            pub(super) const ALL: &[Self] = &[Self::Unknown, $(Self::$kind),*];
        }

        #[doc = concat!("Calls a macro with every variant of [`", stringify!($name), "`], in order.")]
        #[macro_export]
        macro_rules! $list {
            ($then:ident) => { $then! { Unknown $($kind)* } };
        }
    };
}

kinds! {
    /// What a text stands for. The groups are the files of `sample-core`'s `kinds/text/writers`.
    Text, with_texts:
    // codes
    TextId Uuid Ulid NanoId Cuid Token ApiKey Jwt Sha224 Sha256 Sha384 Sha512 Md5 Commit ShortCommit
    Wallet Password PasswordHash Pem Code Reference Sku InvoiceNumber OrderNumber TrackingNumber
    FlightNumber Coupon Ticker Plate ThreeDigits FourDigits SixDigits NineDigitText
    // domains
    BloodType Diagnosis Symptom Medication Allergen Dose DoseRoute IcdCode Specialty FieldOfStudy
    Degree Grade Semester Airport Cabin Seat VehicleModel Model Fuel Transmission VehicleBody
    Employment PropertyType Amenity Weather SkillLevel Ingredient Cuisine Dish Species Codec Font
    // entries
    Header HeaderName HeaderValue EnvVar EnvName EnvValue Environment Attributes Settings
    // keywords
    Channel Status OrderStatus PaymentStatus InvoiceStatus ShipmentStatus JobStatus TicketStatus
    ContentStatus ReviewStatus SubscriptionStatus BookingStatus AccountStatus MaritalStatus Outcome
    Type Mode EventType AccountType TransactionType TokenType GrantType EntityType DeviceType
    ContactType ErrorCode PaymentMethod PaymentProvider ShippingMethod AuthMethod Role Permission Tag Skill Feature
    LogLevel Priority Plan Visibility Action Trigger BuildStage Carrier Provider Platform
    Architecture Browser Theme Format Compression TradeSide TimeInForce Exchange Wear Incoterm
    Encoding Algorithm License Direction SortDirection Frequency Genre Relationship Weekday Protocol
    CloudRegion ProgrammingLanguage ColorName Material ClothingSize Unit TimeUnit
    // money
    CardNumber CardLast4 CardBrand CardBin CardCode CardExpiry Iban Bic VatNumber RoutingNumber
    // people
    FirstName LastName MiddleName FullName Initials Email Username Gender Pronouns Salutation
    NameSuffix School
    // places
    City Region RegionCode TimeZone Country CountryCode CountryCode3 Currency CurrencySymbol
    Language LanguageCode Locale CallingCode Phone Mobile Postcode StreetAddress StreetName
    HouseNumber AddressLine2 FullAddress RoomNumber Coordinates
    // registers
    TaxId Ssn Nino NhsNumber Sin Npi Isbn Isbn10 Issn Doi Isrc Ean Ean8 Upc Gtin14 Imei Vin Cusip
    Isin Sedol Figi Lei
    // software
    ConfigPath LogPath PemPath ModulePath RedisUrl SocketAddress Netmask DnsType ProcessSignal
    Argument Diff StackTrace Exception ChatRole FinishReason Checker Identifier Comparison ApiVersion
    IpFamily
    // topics
    TopicName TopicKeyword TopicDescription TopicReason TopicTag TopicImage Category
    CategoryDescription Product ProductDescription LineDescription ReviewTitle Review TicketPriority
    Headline ArticleSummary ArticleBody Article Html Company Industry CompanyTagline CompanySize
    JobTitle Department Seniority
    // values
    Numeral Date DateTime YearMonth Version YesOrNo
    // web
    Url SiteUrl ApiUrl ImageUrl VideoUrl FileUrl RepositoryUrl DatabaseUrl UrlPath Hostname Domain
    Ip IpV6 Cidr Mac UserAgent HttpMethod FileName FilePath FileExtension MediaType ImagePath ImageName
    Directory MachineName Repository TableName ColumnName ConfigKey Branch Command Shell Regex
    ContainerImage Sql Cron Json HexColor Emoji
    // writing
    ThingName TaskTitle WorkTitle EventName Venue Device PetName Subject
    Greeting StatementLine Tagline Question SearchTerm Slug HeadlineSlug ProductSlug
    CategorySlug CompanySlug Description Bio Comment Message Note
    Reason ErrorMessage PaymentFailure LogMessage LoremIpsum ShortString
}

impl Text {
    /// Whether the word only says the kind at more length, and so names no role: a
    /// `credit_card_number` belongs with a plain `cvv`.
    #[must_use]
    pub fn is_spelled_out_by(self, word: &str) -> bool {
        use Text::{CardBin, CardBrand, CardCode, CardLast4, CardNumber};
        matches!(self, CardNumber | CardLast4 | CardBrand | CardBin | CardCode)
            && matches!(word, "credit" | "cc")
    }
}

kinds! {
    /// What a number stands for.
    Number, with_numbers:
    Nameless Id EntityId Serial Flag Level Revision Count LargeCount Quantity Party Dependants Retries Position
    PageSize Offset PowerOfTwo Bytes Megabytes Width Height Length BodyHeight BodyWeight Weight
    SmallMeasure Thousands CreditScore AirPressure Signal KeyBits Grams Distance Temperature Pulse
    BodyTemperature Bmi Systolic Diastolic Oxygen Breaths OutOfTen Angle Bitrate FrameRate Rgb Mtu
    SampleRate Percent SmallPercent Ratio Factor Rating Score Price Amount LargeAmount Fee Change
    Subtotal Tax Total Cents Salary Age Latitude Longitude Dialling Postal House Room UtcOffset Port
    HttpStatus HttpError Cvv Pin Otp NineDigits UnixSeconds UnixMilliseconds
    UnixMicroseconds UnixNanoseconds Elapsed PlayingTime BasisPoints Difference Year Quarter Month Week
    DayOfMonth Hour Minute Nanoseconds Microseconds Milliseconds Seconds Minutes Hours Days Weeks
    Months Years
    TaxId Ssn NhsNumber Sin Npi Isbn Ean Ean8 Upc Gtin14 Imei RoutingNumber CardNumber CardBin
    CardLast4 CardCode
    ProductWeight ProductGrams ProductKilos Stars Recommends Employees Revenue WordCount ReadingTime
}

kinds! {
    /// Where a time lies on the record's timeline.
    Moment, with_moments:
    Birth Founded Created Submitted Confirmed Paid Packed Start Started Finished EndSameDay End Left Shipped
    Delivered Read Completed Closed Refunded Updated Deleted NextStart NextEndSameDay NextEnd Due
    Expires
}

kinds! {
    /// What a record is about. The groups are the files of `sample-core`'s `data/topics`.
    Topic, with_topics:
    Product Review VisitReview WorkReview Ticket Bug Article Company Job
    // general
    Project Milestone Goal Community Promotion Document Meeting Moderation Cancellation Rejection
    // software
    Software Pipeline Release Credential Integration Server Alert
    // finance
    Finance BankAccount Expense Investment Loan Tax Payment Fee Insurance
    // hr
    Hr Leave Benefit Shift Appraisal Pay Departure
    // health
    Health Visit LabTest Treatment Prescription Clinic
    // education
    Education Course Lesson Exam Scholarship
    // logistics
    Shipment Warehouse Route Stock Vehicle
    // travel
    Trip Room Booking Lodging Fare
    // media
    Media Playlist Recording Story Podcast
    // devices
    Device Sensor Gateway Firmware Maintenance Equipment
    // games
    Game Quest Loot Achievement Character Guild Ability
}
