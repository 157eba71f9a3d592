// Written by `npm run client:types`. Do not edit.

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        buyer: {
            owner: string;
            isGuest: boolean;
            membershipLevel: string | null;
        };
        line: {
            productId: string;
            sku: string;
            name: string;
            category: string | null;
            price: number | null;
            vatRate: number | null;
            barcode: string | null;
            maxPerCart: number | null;
            brand: string | null;
            productGroup: string | null;
            vendor: string | null;
            imageUrl: string | null;
            weightGrams: number | null;
            dimensions: {
                lengthMm: number;
                widthMm: number;
                heightMm: number;
            } | null;
            quantity: number;
        };
        contents: {
            lines: components["schemas"]["line"][];
            coupons: string[];
            metadata: components["schemas"]["metadata"];
        };
        metadata: {
            [key: string]: string | number | boolean;
        };
        quote: {
            currency: string;
            pricesIncludeVat: boolean;
            itemCount: number;
            totalQuantity: number;
            subtotal: number;
            discountTotal: number;
            shippingTotal: number;
            shippingVat: number;
            extraCharges: {
                code: string;
                name: string;
                amount: number;
                vat: number;
            }[];
            extraChargesTotal: number;
            vatTotal: number;
            grandTotal: number;
            pointsRedeemed: number;
            pointsValue: number;
            storeCreditUsed: number;
            amountDue: number;
            pointsToEarn: number;
            coupons: {
                code: string;
                amount: number;
                refusal: string | null;
            }[];
            appliedPromotions: {
                /** @enum {string} */
                source: "campaign" | "freeShipping" | "tier" | "membership" | "hook";
                name: string;
                campaignId: string | null;
                code: string | null;
                couponCode: string | null;
                amount: number;
            }[];
            gifts: {
                productId: string;
                quantity: number;
                campaignId: string;
            }[];
            lines: {
                productId: string;
                quantity: number;
                unitPrice: number | null;
                subtotal: number;
                discount: number;
                vatRate: number;
                vat: number;
                total: number;
            }[];
        };
        cart: {
            id: string | null;
            /** @enum {string} */
            status: "active" | "abandoned" | "checkedOut" | "convertedToOrder";
            orderId: string | null;
            items: {
                productId: string;
                sku: string;
                name: string;
                quantity: number;
                unitPrice: number | null;
                subtotal: number;
                discount: number;
                vatRate: number;
                vat: number;
                total: number;
                batches: {
                    warehouseId: string;
                    batchId: string | null;
                    quantity: number;
                }[];
                claimId?: string;
                /** Format: date-time */
                expiresAt?: string;
            }[];
            expiredItems: {
                productId: string;
                sku: string;
                name: string;
                quantity: number;
            }[];
            expiresAt: string | null;
            currency: string;
            pricesIncludeVat: boolean;
            itemCount: number;
            totalQuantity: number;
            subtotal: number;
            discountTotal: number;
            shippingTotal: number;
            shippingVat: number;
            extraCharges: {
                code: string;
                name: string;
                amount: number;
                vat: number;
            }[];
            extraChargesTotal: number;
            vatTotal: number;
            grandTotal: number;
            pointsRedeemed: number;
            pointsValue: number;
            storeCreditUsed: number;
            amountDue: number;
            pointsToEarn: number;
            coupons: {
                code: string;
                amount: number;
                refusal: string | null;
            }[];
            appliedPromotions: {
                /** @enum {string} */
                source: "campaign" | "freeShipping" | "tier" | "membership" | "hook";
                name: string;
                campaignId: string | null;
                code: string | null;
                couponCode: string | null;
                amount: number;
            }[];
            gifts: {
                productId: string;
                quantity: number;
                campaignId: string;
            }[];
            messages: string[];
            notes: string | null;
            metadata: components["schemas"]["metadata"];
            extensions?: {
                [key: string]: unknown;
            };
            failedHooks?: string[];
        };
        hooks: {
            beforeCreateCart: {
                context: {
                    buyer: components["schemas"]["buyer"];
                };
                result: {
                    refuse?: string;
                    metadata?: components["schemas"]["metadata"];
                };
            };
            beforeMergeCarts: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    guestCart: components["schemas"]["contents"];
                };
                result: {
                    refuse?: string;
                    metadata?: components["schemas"]["metadata"];
                };
            };
            beforeAddLines: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    lines: components["schemas"]["line"][];
                };
                result: {
                    refuse?: string;
                    lines?: {
                        productId: string;
                        quantity: number;
                    }[];
                };
            };
            beforeChangeLine: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    line: components["schemas"]["line"];
                    previousQuantity: number;
                };
                result: {
                    refuse?: string;
                    quantity?: number;
                };
            };
            beforeRemoveLines: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    lines: components["schemas"]["line"][];
                };
                result: {
                    refuse?: string;
                    keep?: string[];
                };
            };
            validateStock: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    lines: components["schemas"]["line"][];
                };
                result: {
                    refuse?: string;
                    maxQuantities?: {
                        [key: string]: number;
                    };
                };
            };
            beforeCheckout: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                    notes?: string;
                    /** @enum {string} */
                    onShortage: "cancel" | "storeCredit" | "substitute";
                };
                result: {
                    refuse?: string;
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                    notes?: string;
                    metadata?: components["schemas"]["metadata"];
                };
            };
            beforeCommitStock: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                    notes?: string;
                    /** @enum {string} */
                    onShortage: "cancel" | "storeCredit" | "substitute";
                };
                result: {
                    refuse?: string;
                    /** @enum {string} */
                    onShortage?: "cancel" | "storeCredit" | "substitute";
                };
            };
            beforeCreateOrder: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                    notes?: string;
                    /** @enum {string} */
                    onShortage: "cancel" | "storeCredit" | "substitute";
                    quote: components["schemas"]["quote"];
                };
                result: {
                    refuse?: string;
                    notes?: string;
                    metadata?: components["schemas"]["metadata"];
                };
            };
            computeDiscounts: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                };
                result: {
                    discounts?: {
                        name: string;
                        amount: number;
                        productIds?: string[];
                    }[];
                };
            };
            computeVat: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                };
                result: {
                    vatRates?: {
                        [key: string]: number;
                    };
                };
            };
            computeShipping: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["contents"];
                    shippingAddress?: {
                        name?: string;
                        company?: string;
                        line1?: string;
                        line2?: string;
                        city?: string;
                        region?: string;
                        postalCode?: string;
                        country?: string;
                        email?: string;
                        phone?: string;
                    } & {
                        [key: string]: string;
                    };
                };
                result: {
                    shippingTotal?: number;
                };
            };
            decorateCart: {
                context: {
                    buyer: components["schemas"]["buyer"];
                    cart: components["schemas"]["cart"];
                };
                result: {
                    extensions?: {
                        [key: string]: unknown;
                    };
                };
            };
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
